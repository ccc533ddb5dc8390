import { Facets, type Spec } from 'changelist';
import 'changelist/styles.css';
import { useState } from 'react';

const films = [
  { title: 'Alien', genre: 'Horror', rating: 8.5, released: '1979-05-25' },
  { title: 'Fargo', genre: 'Crime', rating: 8.1, released: '1996-03-08' },
];

export function Example() {
  const [filter, setFilter] = useState<Spec>([]);
  return (
    <Facets source={films} fields={['genre', 'rating', 'released']} value={filter} onChange={setFilter} />
  );
}
