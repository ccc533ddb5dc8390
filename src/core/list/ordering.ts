import { pathGetter } from '../evaluate/row-access.js';
import { isToMany, keySteps, resolvePath, rootOf, valueTypeOf, type Step } from '../schema/path.js';
import type { Behaviour } from '../schema/special.js';
import type { ScalarType, Schema } from '../schema/types.js';
import { SpecError } from '../spec/error.js';
import { quote } from '../text/quote.js';
import type { Key } from '../values/value-types.js';
import { getZone } from '../values/zone.js';

/** Paths to sort by, each with a leading `-` for descending, as in Django's `order_by`. */
export type Ordering = readonly string[];

export interface SortKey {
  /** They end at a value: a relation is sorted by its key. */
  steps: readonly Step[];
  type: ScalarType;
  special: Behaviour | undefined;
  descending: boolean;
}

const MOST_KEYS = 10;

export function checkOrdering(ordering: Ordering, schema: Schema): SortKey[] {
  if (ordering.length > MOST_KEYS)
    throw new SpecError(`The ordering has more than ${MOST_KEYS} fields. Take some out.`);
  return ordering.map((written, index) => {
    const descending = written.startsWith('-');
    const { steps, field, parts, type, special } = resolvePath(
      rootOf(schema),
      written.slice(Number(descending)),
      [index],
    );
    if (parts.length || steps.some((step) => isToMany(step.field))) {
      throw new SpecError(
        `Rows cannot be sorted by ${quote(written)}. Use a whole field that each row has one of.`,
        [index],
      );
    }
    return { steps: [...steps, ...keySteps(field)], type, special, descending };
  });
}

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

/** The ordering after a click on a column: ascending, descending, then off. With `adds`, the other columns stay. */
export function toggleOrdering(ordering: Ordering, path: string, adds = false): Ordering {
  const current = ordering.find((each) => each === path || each === `-${path}`);
  const next = current === undefined ? [path] : current === path ? [`-${path}`] : [];
  if (!adds) return next;
  return current === undefined
    ? [...ordering, path]
    : ordering.flatMap((each) => (each === current ? next : each));
}
