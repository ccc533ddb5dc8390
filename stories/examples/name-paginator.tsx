import { NamePaginator } from 'changelist';
import 'changelist/styles.css';

const films = [
  { id: 1, title: 'Alien', year: 1979 },
  { id: 2, title: 'Fargo', year: 1996 },
];

export function Example() {
  return (
    <NamePaginator items={films} on="title" perPage={1}>
      {({ items }) => items.map((film) => <p key={film.id}>{film.title}</p>)}
    </NamePaginator>
  );
}
