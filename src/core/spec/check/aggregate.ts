import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { isNumeric } from '../../base/values/value-types.js';
import { SpecError } from '../format/error.js';
import { isRelative } from '../format/period.js';
import type { AggregateName } from '../format/types.js';
import { crossesToMany, rootOf, type Target } from '../schema/path.js';
import { BEHAVIOUR } from '../schema/special.js';
import type { ScalarField } from '../schema/types.js';
import { isComparator, operandFault } from './comparison.js';
import { checkRule, type Rule } from './rule.js';

/** What is worked out over the rows of a relation. */
export interface Measure {
  name: AggregateName;
  /** The to-many relation. */
  target: Target;
  /** The value of each related row. A count has none. */
  of: Target | undefined;
}

/** Why the values at a target have no such total, or undefined where they do. */
export function totalFault(name: AggregateName, of: Target): string | undefined {
  const { type, special, field } = of;
  const takesDates = name === 'min' || name === 'max';
  const isPlain = !special || (special.own && special.isQuantity && !special.own.hasOrder && !special.cast);
  const fits = isPlain && (isNumeric(type) || (takesDates && type !== 'text' && type !== 'boolean'));
  const needs = takesDates ? 'numbers, dates or times' : 'numbers';
  return (
    operandFault(of) ??
    (fits ? undefined : `It takes ${needs}, and this is a ${special ? field.type : type}.`)
  );
}

/** A field that stands for the result, so that it is checked, compared and shown as any other is. */
export function resultField({ name, of }: Pick<Measure, 'name' | 'of'>): ScalarField {
  if (!of) return { type: 'integer', defaultOperator: 'gte' };
  const { format, written }: Partial<ScalarField> = of.parts.length ? {} : of.scalar;
  const unit = of.special?.own?.ofTotals;
  // Floats are added by their digits, so that the order of the rows does not matter.
  const isDecimal = name === 'avg' || (name === 'sum' && of.type === 'float');
  return {
    type: isDecimal ? 'decimal' : of.type,
    nullable: name !== 'sum',
    format,
    written,
    defaultOperator: 'gte',
    // A total of cents is typed as the amounts are.
    ...(unit && { [BEHAVIOUR]: unit }),
  };
}

export const fitsAggregate = (lookup: string): boolean =>
  isComparator(lookup) || isRelative(lookup) || ['eq', 'in', 'range', 'isnull'].includes(lookup);

/** Checks a measure, and gives the rule on its result. */
export function checkMeasure(
  written: { lookup: string; path: string; of: string | undefined; argument: unknown },
  measure: Measure,
  at: readonly number[],
): Rule {
  const { name, target, of } = measure;
  const { lookup, argument } = written;
  const measured = written.of === undefined ? written.path : `${written.path}__${written.of}`;
  const fault = crossesToMany(target.steps.slice(0, -1))
    ? 'It crosses two to-many relations. Put the rule inside "any".'
    : of && totalFault(name, of);
  if (fault) {
    throw new SpecError(
      `"${name}" cannot be taken of ${quote(measured)}. ${fault}`,
      at,
      coded('cannot_aggregate', { aggregate: name, path: measured }),
    );
  }
  const path = `${name}(${measured})`;
  if (!fitsAggregate(lookup)) {
    throw new SpecError(
      `${quote(lookup)} cannot be used on ${quote(path)}. Use exact, gt, gte, lt, lte, in, range or isnull.`,
      at,
      coded('lookup_not_allowed', { lookup, path }),
    );
  }
  return checkRule({ lookup, path, argument }, name, rootOf({ [name]: resultField(measure) }), false, at);
}
