import { FilterBuilder, type Schema, type Spec } from 'changelist';
import 'changelist/styles.css';
import { useState } from 'react';

const schema = { title: { type: 'text' }, year: { type: 'integer' } } satisfies Schema;

export function Example() {
  const [spec, setSpec] = useState<Spec>(['gte', 'year', 1980]);
  return <FilterBuilder schema={schema} value={spec} onChange={setSpec} />;
}
