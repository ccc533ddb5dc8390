import type { Key, ValueType } from '../../base/values/value-types.js';
import type { Zone } from '../../base/values/zone.js';
import type { Rule } from '../../spec/check/rule.js';
import { comparableOf } from '../../spec/schema/comparable.js';

/** A place among a type's values: just before a key (0) or just after it (1). With no key, one of the two ends. */
type Cut = readonly [key: Key | undefined, side: 0 | 1];

/** The values that a rule may be true of. It never leaves one out, so two sets that do not meet are proof. */
export interface ValueSet {
  hasNull: boolean;
  /** In order, and in pairs: a stretch of values begins at one cut and ends at the next. */
  cuts: readonly Cut[];
}

const FIRST: Cut = [undefined, 0];
const LAST: Cut = [undefined, 1];

function isBefore([a, aSide]: Cut, [b, bSide]: Cut, compare: ValueType['compare']): boolean {
  if (a === undefined) return aSide === 0 && (b !== undefined || bSide === 1);
  if (b === undefined) return bSide === 1;
  return (compare(a, b) || aSide - bSide) < 0;
}

/** Exactly the values that a rule is true of, or undefined for a lookup that reads text. */
function cutsOf({ lookup, argument, target }: Rule, zone: Zone): Cut[] | undefined {
  const { read, compare } = comparableOf(target);
  const keys = (): Key[] => [argument].flat().flatMap((value) => (value === null ? [] : read(value, zone)!));
  switch (lookup) {
    case 'isnull':
      return argument ? [] : [FIRST, LAST];
    case 'exact':
    case 'in':
      return [...new Set(keys())].sort(compare).flatMap((key): Cut[] => [
        [key, 0],
        [key, 1],
      ]);
    case 'gt':
    case 'gte':
      return [[keys()[0], lookup === 'gt' ? 1 : 0], LAST];
    case 'lt':
    case 'lte':
      return [FIRST, [keys()[0], lookup === 'lt' ? 0 : 1]];
    case 'range': {
      const ends = keys();
      return compare(ends[0]!, ends[1]!) > 0 ? [] : ends.map((key, i): Cut => [key, i ? 1 : 0]);
    }
    default:
      return undefined;
  }
}

export function valueSetOf(rule: Rule, negated: boolean, zone: Zone): ValueSet {
  const cuts = cutsOf(rule, zone);
  return {
    hasNull: (rule.lookup === 'isnull' && rule.argument === true) !== negated,
    cuts: cuts && !negated ? cuts : [FIRST, ...(cuts ?? []), LAST],
  };
}

/** Whether some value of a type could be in both sets. */
export function meet(a: ValueSet, b: ValueSet, target: Rule['target']): boolean {
  if (a.hasNull && b.hasNull) return true;
  const { compare } = comparableOf(target);
  const isWhole = (target.type === 'integer' || target.type === 'date') && !target.special?.own?.hasOrder;
  const holdsValue = (from: Cut, to: Cut): boolean =>
    isBefore(from, to, compare) &&
    !(isWhole && from[1] > to[1] && Number.isSafeInteger(from[0]) && (from[0] as number) + 1 === to[0]);

  for (let i = 0, j = 0; i < a.cuts.length && j < b.cuts.length;) {
    const from = isBefore(a.cuts[i]!, b.cuts[j]!, compare) ? b.cuts[j]! : a.cuts[i]!;
    const aEndsFirst = isBefore(a.cuts[i + 1]!, b.cuts[j + 1]!, compare);
    if (holdsValue(from, aEndsFirst ? a.cuts[i + 1]! : b.cuts[j + 1]!)) return true;
    if (aEndsFirst) i += 2;
    else j += 2;
  }
  return false;
}
