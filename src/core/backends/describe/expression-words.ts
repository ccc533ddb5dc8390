import type { Measure } from '../../spec/check/aggregate.js';
import type { AggregateName } from '../../spec/format/types.js';
import { pathLabel } from '../../spec/schema/labels.js';
import type { Target } from '../../spec/schema/path.js';
import type { Operator } from './operators.js';
import { operatorLabel, type Vocabulary } from './vocabulary.js';

/** `min` and `max` have other words on dates and times. */
export type TotalWord = Exclude<AggregateName, 'count'> | 'earliest' | 'latest';

/** A field's label, with its date part unless that is the day. */
export function fieldText({ steps, parts }: Target, words: Vocabulary): string {
  const part = parts.at(-1);
  return part && part !== 'date' ? `${pathLabel(steps)} (${words.parts[part]})` : pathLabel(steps);
}

/** "Number of Reviews", or "Average Stars of Reviews". */
export function measureText({ name, target, of }: Measure, words: Vocabulary): string {
  const relation = pathLabel(target.steps);
  if (name === 'count' || !of) return words.numberOf!(relation);
  const isMoment = of.type === 'date' || of.type === 'datetime' || of.type === 'time';
  const word = isMoment ? (name === 'min' ? 'earliest' : 'latest') : name;
  return words.totals![word](fieldText(of, words), relation);
}

/** The operator of a rule that compares two fields. */
export function comparatorLabel(
  words: Vocabulary,
  operator: Operator,
  negated: boolean,
  target: Target,
): string {
  return operator === 'exact'
    ? words.sameAs![negated ? 1 : 0]
    : operatorLabel(words, operator, negated, target);
}
