import { flooringTo, widthToSpan } from '../../base/values/exact-sum.js';
import { formatDate, formatTime } from '../../base/values/iso.js';
import { compareDecimals } from '../../base/values/decimal.js';
import type { Key } from '../../base/values/value-types.js';
import type { Zone } from '../../base/values/zone.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import { comparableOf } from '../../spec/schema/comparable.js';
import { keySteps } from '../../spec/schema/path.js';
import type { CheckedKey } from '../../spec/tally/check.js';
import { strictReader } from './matchers.js';
import { stretchesOf, type Getter, type Place } from './row-access.js';

const BELOW_ALL = '-Infinity';

/** One entry of an ask's `by`, with no `auto` left in it. A width that a double would round is text. */
export interface FixedKey extends Omit<CheckedKey, 'bands'> {
  bands?: number | string | readonly number[];
}

/** One entry of an ask's `by`, ready for rows. */
export interface KeyReader {
  /** What tells a cell's group from the others. Null is undefined. */
  read(cell: unknown): Key | undefined;
  /** The key to give for a group, from that and the first cell in it. */
  write(key: Key, cell: unknown): unknown;
  compare(a: Key, b: Key): number;
}

function bandFinder(bands: number | string | readonly number[]): (value: Key) => Key {
  if (typeof bands === 'object')
    return (value) => bands.findLast((edge) => compareDecimals(edge, value as number) <= 0) ?? BELOW_ALL;
  return flooringTo(bands) as (value: Key) => Key;
}

/** The bands that `auto` stands for, from the lowest and the highest value, if there is any. */
export function fitBands({ target }: CheckedKey, low: Key | undefined, high: Key | undefined): FixedKey {
  // No band starts at -0.
  if (low === high) return { target, bands: [(low as number) || 0] };
  const width = widthToSpan(low as number, high as number);
  return { target, bands: target.type === 'integer' && Number(width) < 1 ? 1 : width };
}

const compareBands = (a: Key, b: Key): number =>
  a === BELOW_ALL ? -1 : b === BELOW_ALL ? 1 : compareDecimals(a as number, b as number);

export function keyReaderOf({ target, bands, prefix }: FixedKey, zone: Zone): KeyReader {
  const readCell = cellReader(target.scalar) ?? ((cell: unknown) => cell);
  const readValue = strictReader(target, zone);
  const coarsen =
    bands !== undefined
      ? bandFinder(bands)
      : prefix !== undefined
        ? // No character is longer than two units.
          (text: Key) => [...(text as string).slice(0, prefix * 2)].slice(0, prefix).join('')
        : undefined;
  const isMade = coarsen !== undefined || target.parts.length > 0;
  const writeMade = target.type === 'date' ? formatDate : target.type === 'time' ? formatTime : undefined;
  return {
    read(cell) {
      const key = readValue(readCell(cell));
      return coarsen && key !== undefined ? coarsen(key) : key;
    },
    write: (key, cell) => (isMade ? (writeMade?.(key as number) ?? key) : cell),
    compare: bands === undefined ? comparableOf(target).compare : compareBands,
  };
}

/** A to-many relation on the way to some keys, and the related row that they are being read from. */
interface Join {
  rows: Getter;
  current: unknown;
}

/**
 * Calls `visit` with the cells of each combination of keys that a row has. Keys on one to-many relation come from one
 * related row at a time, and with no related rows there is one of all nulls.
 */
export function cellVisitor(
  by: readonly FixedKey[],
  root: Place,
): (row: unknown, visit: (cells: unknown[]) => void) => void {
  const joinsByPath = new Map<string, Join>();
  const getters = by.map(({ target }) => {
    const stretches = stretchesOf(root, [...target.steps, ...keySteps(target.field)], true);
    let last: Join | undefined;
    const fromLast = (get: Getter, join = last): Getter => (join ? () => get(join.current) : get);
    for (const { get, end } of stretches.slice(0, -1)) {
      last = joinsByPath.get(end.path) ?? { rows: fromLast(get), current: undefined };
      joinsByPath.set(end.path, last);
    }
    return fromLast(stretches.at(-1)!.get);
  });
  // An outer relation was met before those inside it.
  const joins = [...joinsByPath.values()];

  function walk(row: unknown, visit: (cells: unknown[]) => void, depth: number): void {
    const join = joins[depth];
    if (!join) return visit(getters.map((get) => get(row)));
    const rows = (join.rows(row) ?? []) as readonly unknown[];
    for (const related of rows.length ? rows : [undefined]) {
      join.current = related;
      walk(row, visit, depth + 1);
    }
  }
  return (row, visit) => walk(row, visit, 0);
}
