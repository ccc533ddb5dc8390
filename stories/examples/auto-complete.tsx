import { AutoComplete } from 'changelist';
import 'changelist/styles.css';

const films = [
  { id: 1, title: 'Alien', year: 1979 },
  { id: 2, title: 'Fargo', year: 1996 },
];

export function Example() {
  // For a server's records, give url="/api/films/" in place of source.
  return <AutoComplete label="Film" name="film" source={films} />;
}
