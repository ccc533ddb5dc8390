import { SortableList } from 'changelist';
import 'changelist/styles.css';
import { useState } from 'react';

const films = [
  { id: 1, title: 'Alien', position: 0 },
  { id: 2, title: 'Fargo', position: 1 },
];

export function Example() {
  const [items, setItems] = useState(films);
  return <SortableList aria-label="Favourite films" value={items} onChange={setItems} />;
}
