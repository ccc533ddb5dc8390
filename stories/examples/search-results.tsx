import { Highlight, HitCount, SearchExcerpt } from 'changelist';
import 'changelist/styles.css';

const plot =
  'The crew of a towing ship answers a call from a distant moon, and brings something back to the ship.';

export function Example() {
  return (
    <article>
      <h2>
        <Highlight terms="alien ship">Alien</Highlight>
      </h2>
      <SearchExcerpt terms="alien ship" contextWords={3}>
        {plot}
      </SearchExcerpt>
      <p>
        <HitCount terms="alien ship">{plot}</HitCount>
      </p>
    </article>
  );
}
