import { Explanation, FilterBuilder, FilterInsights, useFilterBuilder, type Schema } from 'changelist';
import 'changelist/styles.css';

const films = [
  { id: 1, title: 'Alien', year: 1979 },
  { id: 2, title: 'Fargo', year: 1996 },
];
const schema = { title: { type: 'text' }, year: { type: 'integer' } } satisfies Schema;

export function Example() {
  const builder = useFilterBuilder({ schema, defaultValue: ['gte', 'year', 1980] });
  return (
    <>
      <FilterInsights builder={builder} rows={films}>
        <FilterBuilder builder={builder} />
      </FilterInsights>
      <Explanation schema={schema} spec={builder.spec} row={films[0]!} />
    </>
  );
}
