import { checkOrdering, type Ordering } from '../../spec/check/ordering.js';
import { columnOf, openTable, reach } from './tables.js';
import type { SqlOptions } from './to-sql.js';

/** The terms of an `ORDER BY`. Add a unique column after them, or pages may overlap. */
export function orderingToSql(
  ordering: Ordering,
  { schema, mapping, alias }: Pick<SqlOptions, 'schema' | 'mapping' | 'alias'>,
): string[] {
  const { root, newAlias } = openTable(mapping, alias);
  return checkOrdering(ordering, schema).map(({ steps, descending }) => {
    const related = steps.length > 1 ? reach(root, steps.slice(0, -1), newAlias) : undefined;
    const column = columnOf(related?.end ?? root, steps.at(-1)!);
    return (
      (related ? `(SELECT ${column} FROM ${related.from} WHERE ${related.link})` : column) +
      (descending ? ' DESC' : '')
    );
  });
}
