import { ChangeList } from 'changelist';
import 'changelist/styles.css';
import { useState } from 'react';

export function Example() {
  const [films, setFilms] = useState([
    { id: 1, title: 'Alien', rating: 8.5 },
    { id: 2, title: 'Fargo', rating: 8.1 },
  ]);
  return (
    <ChangeList
      source={films}
      exportable
      bulkActions={[
        {
          name: 'delete',
          label: 'Delete',
          isDangerous: true,
          run: ({ rows }) => setFilms(films.filter((film) => !rows?.includes(film))),
        },
      ]}
    />
  );
}
