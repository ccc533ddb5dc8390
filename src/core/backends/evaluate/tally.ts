import { eachInSlices } from '../../base/data/in-slices.js';
import { leastOf } from '../../base/data/least-of.js';
import { quote } from '../../base/text/quote.js';
import { formatDate, formatInstant, formatTime } from '../../base/values/iso.js';
import type { Key } from '../../base/values/value-types.js';
import { getZone } from '../../base/values/zone.js';
import { rootOf } from '../../spec/schema/path.js';
import { checkAsk, type CheckedTotal } from '../../spec/tally/check.js';
import type { TallyAsk, TallyGroup } from '../../spec/tally/types.js';
import { compileSpec, type CompileOptions } from './compile.js';
import { AVERAGE_PLACES, keyGetter, totalOf } from './expressions.js';
import { cellVisitor, keyReaderOf } from './tally-keys.js';

interface Group {
  keys: (Key | undefined)[];
  cells: unknown[];
  count: number;
  /** For each total, the values that are not null. */
  values: Key[][];
  /** The row that was counted last, so that one with several ways into a group is in it once. */
  lastIndex: number;
}

/** Groups by their first key, then their second, and so on. */
interface Branch {
  next: Map<Key | undefined, Branch>;
  group?: Group;
}

function writeTotal({ name, of }: CheckedTotal, values: readonly Key[]): TallyGroup['totals'][number] {
  const total = totalOf(name, of.type, values, AVERAGE_PLACES);
  if (total === undefined) return null;
  if (name === 'avg') return Number(total);
  if (of.type === 'datetime') return formatInstant(BigInt(total));
  if (of.type === 'date') return formatDate(total as number);
  return of.type === 'time' ? formatTime(total as number) : (total as number | string);
}

/** A tally under way. */
interface Count {
  /** Each is to be given all the rows, one at a time. Bands that fit the values take a pass of their own. */
  passes: ((row: object) => void)[];
  groups(): TallyGroup[];
}

function startCount(ask: TallyAsk, options: CompileOptions): Count {
  const {
    filter: matches,
    by,
    totals,
    order,
    limit,
  } = checkAsk(ask, options, (spec) => compileSpec(spec, options));
  const zone = getZone(options.timeZone);
  const root = { relation: rootOf(options.schema), path: '' };
  const readers = by.map((key) => keyReaderOf(key, zone));
  const visitCells = cellVisitor(by, root);
  const valueGetters = totals.map(({ of }) => keyGetter(of, root, zone));

  const groups: Group[] = [];
  const top: Branch = { next: new Map() };
  function groupFor(cells: unknown[]): Group {
    const keys = readers.map(({ read }, i) => read(cells[i]));
    let branch = top;
    for (const key of keys)
      branch = branch.next.get(key) ?? branch.next.set(key, { next: new Map() }).get(key)!;
    if (!branch.group)
      groups.push((branch.group = { keys, cells, count: 0, values: totals.map(() => []), lastIndex: -1 }));
    return branch.group;
  }
  if (!by.length) groupFor([]);

  function survey(row: object): void {
    if (matches(row)) visitCells(row, (cells) => readers.forEach((reader, i) => reader.survey?.(cells[i])));
  }

  let index = 0;
  function add(row: object): void {
    if (!matches(row)) return;
    index++;
    const values = valueGetters.map((get) => get(row));
    visitCells(row, (cells) => {
      const group = groupFor(cells);
      if (group.lastIndex === index) return;
      group.lastIndex = index;
      group.count++;
      for (const [i, value] of values.entries()) if (value !== undefined) group.values[i]!.push(value);
    });
  }

  function byKeys(a: Group, b: Group): number {
    const i = a.keys.findIndex((key, index) => key !== b.keys[index]);
    const [left, right] = [a.keys[i], b.keys[i]];
    if (left === undefined || right === undefined) return left === undefined ? 1 : -1;
    return readers[i]!.compare(left, right) * (order === '-key' ? -1 : 1);
  }
  const finish = (): TallyGroup[] =>
    leastOf(
      groups,
      limit ?? Infinity,
      (a, b) => (order === '-count' && b.count - a.count) || byKeys(a, b),
    ).map(({ keys, cells, count, values }) => ({
      keys: keys.map((key, i) => (key === undefined ? null : readers[i]!.write(key, cells[i]))),
      count,
      totals: totals.map((total, i) => writeTotal(total, values[i]!)),
    }));
  return { passes: readers.some((reader) => reader.survey) ? [survey, add] : [add], groups: finish };
}

/**
 * How many rows there are, and with what totals, by some keys. With `by: []` there is one group, even of no rows.
 * @throws SpecError for a bad ask, and TypeError for a row that does not fit the schema.
 */
export function tally(rows: readonly object[], ask: TallyAsk, options: CompileOptions): TallyGroup[] {
  if (!Array.isArray(rows)) throw new TypeError(`The rows are ${quote(rows)}. Give an array.`);
  const count = startCount(ask, options);
  for (const pass of count.passes) rows.forEach((row) => pass(row));
  return count.groups();
}

/** `tally` for a long list, with other work in between. It rejects once aborted. */
export async function tallyInSlices(
  rows: readonly object[],
  ask: TallyAsk,
  options: CompileOptions,
  signal: AbortSignal,
): Promise<TallyGroup[]> {
  const count = startCount(ask, options);
  for (const pass of count.passes) await eachInSlices(rows, pass, signal);
  return count.groups();
}
