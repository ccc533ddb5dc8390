import { rowError } from '../../base/data/row-error.js';
import { quote } from '../../base/text/quote.js';
import { valueTypes, type Key } from '../../base/values/value-types.js';
import { getZone, UTC, type Zone } from '../../base/values/zone.js';
import { checkOrdering, type Ordering, type SortAs, type SortKey } from '../../spec/check/ordering.js';
import { isBlank } from '../../spec/schema/cells.js';
import { comparableOf } from '../../spec/schema/comparable.js';
import { pathOf, rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { choiceIndex } from '../describe/choice-index.js';
import { isComposite, labelIn } from '../describe/label.js';
import { codeLabels } from '../describe/code-labels.js';
import { ownCount } from './own-count.js';
import { pathGetter, type Getter } from './row-access.js';

export interface SortOptions {
  schema: Schema;
  /** For the order of text. @default 'en' */
  locale?: string;
  timeZone?: string;
  /** `shown` is ChangeList's order: blanks last in both directions, and text choices by label. @default 'stored' */
  sortAs?: SortAs;
  /** Allows sorting by the number of related rows, as `reviews__count`. @default false */
  allowExpressions?: boolean;
}

/** What a column's cells are sorted by. `read` gives undefined for a blank. */
interface Order {
  read(cell: unknown): Key | undefined;
  compare(a: Key, b: Key): number;
}

const byLetters = (locale: string): Order['compare'] => new Intl.Collator(locale).compare as Order['compare'];

function asStored(key: SortKey, locale: string, zone: Zone): Order {
  const { read, compare } = comparableOf(key);
  return {
    read: (cell) => read(cell, zone),
    compare: key.type === 'text' && !key.special ? byLetters(locale) : compare,
  };
}

function asShown(key: SortKey, locale: string, zone: Zone): Order {
  const stored = asStored(key, locale, zone);
  const labels = codeLabels(key.steps, locale);
  if (key.type !== 'text' || (key.special && !labels)) return stored;
  const choiceFor = choiceIndex(labels ?? [], 'text');
  function read(cell: unknown): Key | undefined {
    const text = isComposite(cell) ? labelIn(cell) : stored.read(cell);
    return text === undefined
      ? undefined
      : (choiceFor(String(text))?.label ?? (isBlank(text) ? undefined : text));
  }
  return { read, compare: byLetters(locale) };
}

/** The row's own count, or else the length of what `getRelated` gives. */
function countGetter({ steps }: SortKey, getRelated: Getter): Getter {
  const names = steps.map(({ name }) => name);
  const path = `${pathOf(steps)}__count`;
  return (row) => {
    const count = ownCount(row, names) ?? ((getRelated(row) ?? []) as unknown[]).length;
    if (valueTypes.integer.read(count, UTC) !== undefined) return count;
    throw rowError(path, `A row holds ${quote(count)} at ${quote(path)}. Send a whole number.`);
  };
}

/** A sorted copy. As in PostgreSQL, null comes after every value, and so first where descending. Ties keep their order. */
export function sortRows<Row>(
  rows: readonly Row[],
  ordering: Ordering,
  { schema, locale = 'en', timeZone, sortAs, allowExpressions }: SortOptions,
): Row[] {
  const zone = getZone(timeZone);
  const isAsShown = sortAs === 'shown';
  const columns = checkOrdering(ordering, { schema, allowExpressions }).map((key) => {
    const getHeld = pathGetter({ relation: rootOf(schema), path: '' }, key.steps);
    const get = key.isCount ? countGetter(key, getHeld) : getHeld;
    const { read, compare } = (isAsShown ? asShown : asStored)(key, locale, zone);
    const sign = key.descending ? -1 : 1;
    return { keys: rows.map((row) => read(get(row))), compare, sign, blankSign: isAsShown ? 1 : sign };
  });
  function compareRows(i: number, j: number): number {
    for (const { keys, compare, sign, blankSign } of columns) {
      const [a, b] = [keys[i], keys[j]];
      if (a === b) continue;
      const order = a === undefined ? blankSign : b === undefined ? -blankSign : compare(a, b) * sign;
      if (order) return order;
    }
    return 0;
  }
  return [...rows.keys()].sort(compareRows).map((i) => rows[i]!);
}
