import { FilterBuilder, SavedFilters, useFilterBuilder, type Schema } from 'changelist';
import 'changelist/styles.css';

const schema = { title: { type: 'text' }, year: { type: 'integer' } } satisfies Schema;

export function Example() {
  const builder = useFilterBuilder({ schema });
  return (
    <>
      <SavedFilters storageKey="films" builder={builder} />
      <FilterBuilder builder={builder} />
    </>
  );
}
