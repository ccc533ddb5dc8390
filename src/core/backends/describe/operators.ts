import type { Rule } from '../../spec/check/rule.js';
import { lookups, type ArgumentShape, type Lookup } from '../../spec/format/lookups.js';
import type { Scalar } from '../../spec/format/types.js';

/** Lookups with a fixed argument, which people read as operators with no value. */
export const fixedOperators = {
  isnull: ['isnull', true],
  notnull: ['isnull', false],
  blank: ['exact', ''],
} as const satisfies Record<string, readonly [Lookup, Scalar]>;

/** A comparison as people read it: a lookup, `notnull` (`isnull` false), `blank` (`exact` "") or `hasall` (an `any` for each value). */
export type Operator = Lookup | keyof typeof fixedOperators | 'hasall';

const isFixed = (operator: Operator): operator is keyof typeof fixedOperators => operator in fixedOperators;

export const lookupOf = (operator: Operator): Lookup =>
  isFixed(operator) ? fixedOperators[operator][0] : operator === 'hasall' ? 'exact' : operator;

/** `flag` stands for any operator that takes no value. */
export const shapeOfOperator = (operator: Operator): ArgumentShape =>
  isFixed(operator) ? 'flag' : operator === 'hasall' ? 'list' : lookups[operator];

export function operatorOf({ lookup, argument }: Rule): Operator {
  const fixed = Object.entries(fixedOperators).find(([, rule]) => rule[0] === lookup && rule[1] === argument);
  return (fixed?.[0] as Operator | undefined) ?? lookup;
}

export function valuesOf(rule: Rule): Scalar[] {
  return isFixed(operatorOf(rule)) ? [] : [rule.argument].flat().filter((value) => value !== null);
}
