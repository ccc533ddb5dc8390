import { leastOf } from '../../base/data/least-of.js';
import { inSteps, type Work } from '../../base/data/work.js';
import { comparableTypes } from '../../base/values/comparable-types.js';
import { exactQuotient, Sum } from '../../base/values/exact-sum.js';
import { formatDate, formatInstant, formatTime } from '../../base/values/iso.js';
import type { Key } from '../../base/values/value-types.js';
import type { Zone } from '../../base/values/zone.js';
import type { CheckedAsk, CheckedTotal } from '../../spec/tally/check.js';
import type { TallyGroup } from '../../spec/tally/types.js';
import { AVERAGE_PLACES } from './expressions.js';
import { keyReaderOf, type FixedKey } from './tally-keys.js';

/** A total under way. It is given the values that are not null. */
interface Total {
  add(value: Key): void;
  write(): TallyGroup['totals'][number];
}

function startSum(isAverage: boolean): Total {
  const sum = new Sum();
  let count = 0;
  return {
    add(value) {
      sum.add(value as number);
      count++;
    },
    write() {
      if (!isAverage) return sum.value;
      return count ? Number(exactQuotient(sum.value, count, AVERAGE_PLACES)) : null;
    },
  };
}

function startExtreme({ name, of: { type } }: CheckedTotal): Total {
  const { compare } = comparableTypes[type];
  const sign = name === 'max' ? 1 : -1;
  let best: Key | undefined;
  return {
    add(value) {
      if (best === undefined || compare(value, best) * sign > 0) best = value;
    },
    write() {
      if (best === undefined) return null;
      if (type === 'datetime') return formatInstant(BigInt(best));
      if (type === 'date') return formatDate(best as number);
      return type === 'time' ? formatTime(best as number) : (best as number | string);
    },
  };
}

const startTotal = (total: CheckedTotal): Total =>
  total.name === 'sum' || total.name === 'avg' ? startSum(total.name === 'avg') : startExtreme(total);

export interface Group {
  keys: (Key | undefined)[];
  cells: unknown[];
  count: number;
  totals: Total[];
  /** The row that was counted last, so that one with several ways into a group is in it once. */
  lastIndex: number;
}

/** Groups by their first key, then their second, and so on. */
interface Branch {
  next?: Map<Key | undefined, Branch>;
  group?: Group;
}

/** The groups of a tally under way. */
export interface Groups {
  /** @throws TypeError for a cell that does not fit the schema. */
  groupFor(cells: unknown[]): Group;
  finish(): Work<TallyGroup[]>;
}

export function startGroups(
  by: readonly FixedKey[],
  { totals, order, limit = Infinity }: CheckedAsk<unknown>,
  zone: Zone,
): Groups {
  const readers = by.map((key) => keyReaderOf(key, zone));
  const groups: Group[] = [];
  const top: Branch = {};
  function groupFor(cells: unknown[]): Group {
    const keys = readers.map(({ read }, i) => read(cells[i]));
    let branch = top;
    for (const key of keys)
      branch = (branch.next ??= new Map()).get(key) ?? branch.next.set(key, {}).get(key);
    if (!branch.group)
      groups.push((branch.group = { keys, cells, count: 0, totals: totals.map(startTotal), lastIndex: -1 }));
    return branch.group;
  }
  if (!by.length) groupFor([]);

  function byKeys(a: Group, b: Group): number {
    const i = a.keys.findIndex((key, index) => key !== b.keys[index]);
    const [left, right] = [a.keys[i], b.keys[i]];
    if (left === undefined || right === undefined) return left === undefined ? 1 : -1;
    return readers[i]!.compare(left, right) * (order === '-key' ? -1 : 1);
  }
  const compare = (a: Group, b: Group): number => (order === '-count' && b.count - a.count) || byKeys(a, b);

  function* finish(): Work<TallyGroup[]> {
    let kept: Group[] = [];
    function keepBest(from: number, to: number): void {
      kept = leastOf(kept.concat(groups.slice(from, to)), limit, compare);
    }
    yield* inSteps(groups.length, keepBest, Math.max(limit, 1024) * 4);
    return kept.map(({ keys, cells, count, totals }) => ({
      keys: keys.map((key, i) => (key === undefined ? null : readers[i]!.write(key, cells[i]))),
      count,
      totals: totals.map((total) => total.write()),
    }));
  }
  return { groupFor, finish };
}
