import { checkOrdering, type Ordering, type SortAs, type SortKey } from '../../spec/check/ordering.js';
import { codeLabels } from '../describe/code-labels.js';
import { requireSqlOrder } from './own-order.js';
import { columnOf, openTable, reach } from './tables.js';
import type { SqlOptions } from './to-sql.js';

interface OrderOptions extends Pick<SqlOptions, 'schema' | 'mapping' | 'alias' | 'allowExpressions'> {
  /** `shown` is ChangeList's order: blanks last in both directions, and text choices by label. @default 'stored' */
  sortAs?: SortAs;
  /** For the names of countries. @default 'en' */
  locale?: string;
}

/** Text from the schema. All but letters and digits is escaped, so that no driver or setting reads it as more than text. */
function literal(text: string): string {
  const escape = (sign: string): string => `\\U${sign.codePointAt(0)!.toString(16).padStart(8, '0')}`;
  return `E'${text.replace(/[^\w ]/gu, escape)}'`;
}

/** A column that cannot be blank, and has no labels, is left as it is, so that its index serves both directions. */
function shownTerm(value: string, { steps, type, special, descending }: SortKey, locale: string): string {
  const labels = codeLabels(steps, locale);
  const direction = descending ? ' DESC' : '';
  if (!labels && steps.length === 1 && !steps[0]!.field.nullable) return value + direction;
  const text = `NULLIF(${value}::text, '')`;
  const cases = labels?.map(({ value, label }) => `WHEN ${literal(String(value))} THEN ${literal(label)}`);
  const plain = type === 'text' && !special ? text : value;
  return `${cases ? `CASE ${value}::text ${cases.join(' ')} ELSE ${text} END` : plain}${direction} NULLS LAST`;
}

/** The terms of an `ORDER BY`. Add a unique column after them, or pages may overlap. */
export function orderingToSql(
  ordering: Ordering,
  { schema, mapping, alias, sortAs, locale = 'en', allowExpressions }: OrderOptions,
): string[] {
  const { root, newAlias } = openTable(mapping, alias);
  return checkOrdering(ordering, { schema, allowExpressions }).map((key) => {
    const { steps, descending } = key;
    requireSqlOrder(key.special);
    if (key.isCount) {
      const { from, link } = reach(root, steps, newAlias);
      return `(SELECT COUNT(*) FROM ${from} WHERE ${link})${descending ? ' DESC' : ''}`;
    }
    const related = steps.length > 1 ? reach(root, steps.slice(0, -1), newAlias) : undefined;
    const column = columnOf(related?.end ?? root, steps.at(-1)!);
    const value = related ? `(SELECT ${column} FROM ${related.from} WHERE ${related.link})` : column;
    return sortAs === 'shown' ? shownTerm(value, key, locale) : value + (descending ? ' DESC' : '');
  });
}
