import { BreakdownPicker, OutlineContents, Outliner, VirtualOutliner } from 'changelist';
import { byBand, byLetter, type Sectionizer } from 'changelist/core';
import 'changelist/styles.css';
import { useState } from 'react';

type Film = { title: string; year: number };

const films: Film[] = [
  { title: 'Alien', year: 1979 },
  { title: 'Fargo', year: 1996 },
];
const byDecade = byBand<Film>('year', 10, { format: { useGrouping: false } });
const byInitial = byLetter<Film>('title');

export function Example() {
  const [breakdown, setBreakdown] = useState<Sectionizer<Film>[]>([byDecade]);
  return (
    <>
      <BreakdownPicker options={[byDecade, byInitial]} value={breakdown} onChange={setBreakdown} />
      <Outliner items={films} sectionizers={breakdown} contents={<OutlineContents depth={1} />} collapsible>
        {({ items }) => items.map((film) => <p key={film.title}>{film.title}</p>)}
      </Outliner>
      {/* Or, for a long list, only the rows in view. */}
      <VirtualOutliner items={films} sectionizers={breakdown} height={200}>
        {(film) => film.title}
      </VirtualOutliner>
    </>
  );
}
