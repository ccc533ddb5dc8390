import { ChangeList } from 'changelist';
import { inferSchema } from 'changelist/core';
import 'changelist/styles.css';

const films = [
  { id: 1, title: 'Alien', year: 1979 },
  { id: 2, title: 'Fargo', year: 1996 },
];
const schema = inferSchema(films);

export function Example() {
  return <ChangeList schema={schema} source={films} columns={['title', 'year']} />;
}
