import { FilterChips, FilterEditor, type Schema, type Spec } from 'changelist';
import 'changelist/styles.css';
import { useState } from 'react';

const films = [
  { id: 1, title: 'Alien', year: 1979 },
  { id: 2, title: 'Fargo', year: 1996 },
];
const schema = { title: { type: 'text' }, year: { type: 'integer' } } satisfies Schema;

export function Example() {
  const [spec, setSpec] = useState<Spec>(['gte', 'year', 1980]);
  return (
    <>
      <FilterEditor schema={schema} value={spec} onChange={setSpec} rows={films} />
      {/* Or the chips alone. */}
      <FilterChips schema={schema} value={spec} onChange={setSpec} />
    </>
  );
}
