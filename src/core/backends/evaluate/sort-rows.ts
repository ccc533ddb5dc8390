import type { Key } from '../../base/values/value-types.js';
import { getZone } from '../../base/values/zone.js';
import { checkOrdering, type Ordering } from '../../spec/check/ordering.js';
import { rootOf, valueTypeOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { pathGetter } from './row-access.js';

export interface SortOptions {
  schema: Schema;
  /** For the order of text. @default 'en' */
  locale?: string;
  timeZone?: string;
}

/** A sorted copy. As in PostgreSQL, null comes after every value. Ties keep their order. */
export function sortRows<Row>(
  rows: readonly Row[],
  ordering: Ordering,
  { schema, locale = 'en', timeZone }: SortOptions,
): Row[] {
  const zone = getZone(timeZone);
  const columns = checkOrdering(ordering, schema).map(({ steps, type, special, descending }) => {
    const get = pathGetter({ relation: rootOf(schema), path: '' }, steps);
    const { read, compare } = valueTypeOf({ type, special });
    const keys = rows.map((row) => read(get(row), zone));
    return {
      keys,
      sign: descending ? -1 : 1,
      compare:
        type === 'text' && !special
          ? (new Intl.Collator(locale).compare as (a: Key, b: Key) => number)
          : compare,
    };
  });
  function compareRows(i: number, j: number): number {
    for (const { keys, sign, compare } of columns) {
      const [a, b] = [keys[i], keys[j]];
      const order = a === b ? 0 : a === undefined ? 1 : b === undefined ? -1 : compare(a, b);
      if (order) return order * sign;
    }
    return 0;
  }
  return [...rows.keys()].sort(compareRows).map((i) => rows[i]!);
}
