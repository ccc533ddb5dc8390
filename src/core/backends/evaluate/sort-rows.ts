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
  const choiceFor = labels && choiceIndex(labels, 'text');
  function read(cell: unknown): Key | undefined {
    const text = isComposite(cell) ? labelIn(cell) : stored.read(cell);
    return text === undefined
      ? undefined
      : (choiceFor?.(String(text))?.label ?? (isBlank(text) ? undefined : text));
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

/** One field of an ordering. */
export interface SortField extends Order {
  key: SortKey;
  get: Getter;
  sign: number;
  blankSign: number;
}

export function sortFields(
  ordering: Ordering,
  { schema, locale = 'en', timeZone, sortAs, allowExpressions }: SortOptions,
): SortField[] {
  const zone = getZone(timeZone);
  const isAsShown = sortAs === 'shown';
  return checkOrdering(ordering, { schema, allowExpressions }).map((key) => {
    const getHeld = pathGetter({ relation: rootOf(schema), path: '' }, key.steps);
    const get = key.isCount ? countGetter(key, getHeld) : getHeld;
    const sign = key.descending ? -1 : 1;
    const order = (isAsShown ? asShown : asStored)(key, locale, zone);
    return { ...order, key, get, sign, blankSign: isAsShown ? 1 : sign };
  });
}

/** Compares rows by their indexes, which also settle a tie. For each field, `keysAt` gives what it reads of a row. */
export function rowComparer(
  fields: readonly SortField[],
  keysAt: readonly ((index: number) => Key | undefined)[],
): (i: number, j: number) => number {
  return fields.reduceRight(
    (tieBreak, { compare, sign, blankSign }, field) => {
      const keyAt = keysAt[field]!;
      return (i, j) => {
        const a = keyAt(i);
        const b = keyAt(j);
        if (a === b) return tieBreak(i, j);
        return a === undefined
          ? blankSign
          : b === undefined
            ? -blankSign
            : compare(a, b) * sign || tieBreak(i, j);
      };
    },
    (i: number, j: number) => i - j,
  );
}

/** A sorted copy. As in PostgreSQL, null comes after every value, and so first where descending. Ties keep their order. */
export function sortRows<Row>(
  rows: readonly Row[],
  ordering: Ordering,
  { schema, locale, timeZone, sortAs, allowExpressions }: SortOptions,
): Row[] {
  const fields = sortFields(ordering, { schema, locale, timeZone, sortAs, allowExpressions });
  const keysAt = fields.map(({ read, get }) => {
    const keys = rows.map((row) => read(get(row)));
    return (index: number) => keys[index];
  });
  return [...rows.keys()].sort(rowComparer(fields, keysAt)).map((i) => rows[i]!);
}
