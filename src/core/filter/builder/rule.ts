import { hasChoices } from '../../backends/describe/choices.js';
import { writeHasAll } from '../../backends/describe/has-all.js';
import {
  fixedOperators,
  lookupOf,
  shapeOfOperator,
  type Operator,
} from '../../backends/describe/operators.js';
import type { DatePart } from '../../base/values/date-parts.js';
import { checkSpec } from '../../spec/check/check.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import { isToMany, keyName, pathOf, resolvePath, withPart, type Target } from '../../spec/schema/path.js';
import { isRejected, type Entry } from '../input/entry.js';
import type { FilterRule, RuleProblem, Scope } from './nodes.js';
import { offeredOperators, offeredParts } from './offered.js';

/** What the user has chosen. The rest of a rule follows from it. */
type RuleDraft = Pick<
  FilterRule,
  'id' | 'scope' | 'negated' | 'path' | 'part' | 'operator' | 'values' | 'reading' | 'source' | 'fault'
>;

function targetAt({ scope, path, part }: Pick<RuleDraft, 'scope' | 'path' | 'part'>): Target | undefined {
  if (path === undefined) return undefined;
  const target = attempt(() => {
    const whole = resolvePath(scope.relation, path);
    return part ? withPart(whole, part) : whole;
  });
  return target instanceof SpecError ? undefined : target;
}

export const valuesRead = ({ values, reading }: Pick<RuleDraft, 'values' | 'reading'>): readonly Entry[] =>
  reading?.of === values ? reading.values : values;

/** The entries that the operator reads. */
export function entriesOf(rule: Pick<RuleDraft, 'operator' | 'values' | 'reading'>): readonly Entry[] {
  const shape = shapeOfOperator(rule.operator);
  const values = valuesRead(rule);
  if (shape === 'period') return [values[0], values[1], values[2]];
  if (shape === 'list') return values.filter((value) => value !== undefined);
  return shape === 'flag' ? [] : shape === 'pair' ? [values[0], values[1]] : [values[0]];
}

const problemOf = ({ message, code, params }: SpecError): RuleProblem => ({
  reason: 'invalid',
  message,
  code,
  params,
});

function write(draft: RuleDraft, target: Target): { spec: Spec } | { problem: RuleProblem } {
  const { operator, part, scope } = draft;
  const shape = shapeOfOperator(operator);
  const entries = entriesOf(draft);
  const rejected = entries.find(isRejected);
  if (rejected) return { problem: { reason: 'invalid', message: rejected.message } };
  if (entries.includes(undefined) || (shape === 'list' && !entries.length))
    return { problem: { reason: 'value' } };

  const path = part ? `${draft.path}__${part}` : draft.path!;
  const isList = shape === 'list' || shape === 'pair' || shape === 'period';
  const argument =
    shape === 'flag'
      ? fixedOperators[operator as keyof typeof fixedOperators][1]
      : isList
        ? entries
        : entries[0];
  const spec =
    operator === 'hasall' ? writeHasAll(target, entries as Scalar[]) : [lookupOf(operator), path, argument];
  const checked = attempt(() =>
    checkSpec(
      spec,
      { schema: scope.relation.fields, allowRegex: scope.allowRegex },
      { from: scope.relation },
    ),
  );
  return checked instanceof SpecError ? { problem: problemOf(checked) } : { spec: checked.spec };
}

export const negate = (spec: Spec | undefined, negated: boolean): Spec | undefined =>
  negated && spec !== undefined ? ['not', spec] : spec;

export function makeRule(draft: RuleDraft): FilterRule {
  const { operator, negated, source, scope } = draft;
  const fault = source ? draft.fault : undefined;
  const target = targetAt(draft);
  const operators = target ? offeredOperators(target, scope) : [];
  // A loaded or negated rule may use an operator that is not on offer, and must still show it.
  if (target && !operators.some((option) => option.operator === operator && option.negated === negated)) {
    operators.splice(operators.findIndex((option) => option.operator === operator) + 1, 0, {
      operator,
      negated,
    });
  }
  const written =
    source && (target || fault)
      ? { spec: source }
      : target
        ? write(draft, target)
        : { problem: { reason: 'field' as const } };
  return {
    ...draft,
    kind: 'rule',
    fault,
    target,
    field: target?.field,
    operators,
    spec: 'spec' in written ? negate(written.spec, negated) : undefined,
    problem: fault ? problemOf(fault) : 'problem' in written ? written.problem : undefined,
  };
}

export function blankRule(id: string, scope: Scope): FilterRule {
  return makeRule({
    id,
    scope,
    negated: false,
    path: undefined,
    part: undefined,
    operator: 'exact',
    values: [],
    source: undefined,
  });
}

/** Points a rule at another value, and keeps its operator and values where they still make sense. */
export function retarget(rule: FilterRule, path: string, part: DatePart | undefined): FilterRule {
  if (path === rule.path && part === rule.part && rule.target) return rule;
  const whole = resolvePath(rule.scope.relation, path);
  const target = part ? withPart(whole, part) : whole;
  const offered = offeredOperators(target, rule.scope);
  const isFree = (each: Target): boolean =>
    !hasChoices(each) && each.field.type !== 'relation' && !each.special;
  const before = rule.target;
  const keepsOperator = before && offered.some((option) => option.operator === rule.operator);
  const keepsValues = keepsOperator && before.type === target.type && isFree(before) && isFree(target);
  return makeRule({
    ...rule,
    path,
    part,
    operator: keepsOperator ? rule.operator : (offered[0]?.operator ?? 'exact'),
    negated: keepsOperator || !before ? rule.negated : false,
    values: keepsValues ? rule.values : [],
    source: undefined,
  });
}

/** The value of an array with choices is asked of the array: "Tags has any of" means the same, and reads better. */
function plainerPath({ relation }: Scope, path: string): string {
  const target = resolvePath(relation, path);
  const holder = target.steps.at(-2)?.field;
  const isArray = holder?.type === 'relation' && isToMany(holder) && keyName(holder) === 'value';
  const isItsValue = isArray && target.steps.at(-1)!.name === 'value';
  return isItsValue && target.type === 'text' && hasChoices(target)
    ? pathOf(target.steps.slice(0, -1))
    : path;
}

export function withField(rule: FilterRule, chosen: string): FilterRule {
  const path = plainerPath(rule.scope, chosen);
  if (path === rule.path && rule.target) return rule;
  return retarget(rule, path, offeredParts(resolvePath(rule.scope.relation, path), rule.scope)[0]);
}

export function withOperator(rule: FilterRule, operator: Operator, negated: boolean): FilterRule {
  const isPeriod = (each: Operator): boolean => shapeOfOperator(each) === 'period';
  // A period and days are not the same kind of value. A new period is ready at once: the last 7 days, or today.
  const fresh = operator === 'during' ? ['day', -6, 0] : isPeriod(operator) ? ['day', 0, 0] : [];
  const values = isPeriod(operator) === isPeriod(rule.operator) ? rule.values : fresh;
  return makeRule({
    ...rule,
    operator,
    negated,
    values,
    source: operator === rule.operator ? rule.source : undefined,
  });
}
