import { hasChoices } from '../../backends/describe/choices.js';
import { shapeOfOperator, type Operator } from '../../backends/describe/operators.js';
import type { DatePart } from '../../base/values/date-parts.js';
import { findTarget, fullPathOf, resolvePath, withPart, type Target } from '../../spec/schema/path.js';
import type { Entry } from '../input/entry.js';
import { counterpart } from './expressions.js';
import type { FilterRule } from './nodes.js';
import { firstOperator, offeredComparators, offeredOperators } from './offered.js';
import { makeRule } from './rule.js';

const isPeriod = (operator: Operator): boolean => shapeOfOperator(operator) === 'period';

/** A new period is ready at once: the last 7 days, or today. */
const freshValues = (operator: Operator): Entry[] =>
  operator === 'during' ? ['day', -6, 0] : isPeriod(operator) ? ['day', 0, 0] : [];

/** Points a rule at another value, and keeps its operator and values where they still make sense. */
export function retarget(rule: FilterRule, path: string, part: DatePart | undefined): FilterRule {
  if (path === rule.path && part === rule.part && rule.target && !rule.aggregate) return rule;
  const whole = resolvePath(rule.scope.relation, path);
  const target = part ? withPart(whole, part) : whole;
  const old = rule.other?.path === undefined ? undefined : findTarget(rule.scope.relation, rule.other.path);
  const other = old && counterpart(target, old.steps);
  const offered = other ? offeredComparators(target) : offeredOperators(target, rule.scope);
  const isFree = (each: Target): boolean =>
    !hasChoices(each) && each.field.type !== 'relation' && !each.special;
  const before = rule.target;
  // An operator that was never used gives way to the one that the field asks for.
  const isChosen = before && (rule.spec || !target.field.defaultOperator);
  const keepsOperator = isChosen && offered.some((option) => option.operator === rule.operator);
  const keepsValues = keepsOperator && before.type === target.type && isFree(before) && isFree(target);
  const operator = keepsOperator ? rule.operator : firstOperator(target, offered);
  return makeRule({
    ...rule,
    path,
    part,
    other: other && { path: fullPathOf(other) },
    aggregate: undefined,
    where: undefined,
    operator,
    negated: keepsOperator || !before ? rule.negated : false,
    values: keepsValues ? rule.values : freshValues(operator),
    source: undefined,
  });
}

export function withOperator(rule: FilterRule, operator: Operator, negated: boolean): FilterRule {
  // A period and days are not the same kind of value.
  const values = isPeriod(operator) === isPeriod(rule.operator) ? rule.values : freshValues(operator);
  return makeRule({
    ...rule,
    operator,
    negated,
    values,
    source: operator === rule.operator ? rule.source : undefined,
  });
}
