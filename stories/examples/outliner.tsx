import { Outliner } from 'changelist';
import { byBand } from 'changelist/core';
import 'changelist/styles.css';

const films = [
  { id: 1, title: 'Alien', year: 1979 },
  { id: 2, title: 'Fargo', year: 1996 },
];
const byDecade = byBand('year', 10, { format: { useGrouping: false } });

export function Example() {
  return (
    <Outliner items={films} sectionizers={[byDecade]} collapsible>
      {({ items }) => items.map((film) => <p key={film.id}>{film.title}</p>)}
    </Outliner>
  );
}
