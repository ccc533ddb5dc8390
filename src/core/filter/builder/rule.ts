import { writeHasAll } from '../../backends/describe/has-all.js';
import { fixedOperators, lookupOf, shapeOfOperator } from '../../backends/describe/operators.js';
import { checkUnmapped } from '../../spec/check/check-tree.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import { resolvePath, withPart, type Target } from '../../spec/schema/path.js';
import { isRejected, type Entry } from '../input/entry.js';
import { measureAt, resultTarget } from './expressions.js';
import type { FilterRule, RuleProblem, Scope } from './nodes.js';
import { offeredComparators, offeredOperators } from './offered.js';
import { optionsIn } from './scope.js';

/** What the user has chosen. The rest of a rule follows from it. */
type RuleDraft = Pick<
  FilterRule,
  | 'id'
  | 'scope'
  | 'negated'
  | 'path'
  | 'part'
  | 'operator'
  | 'values'
  | 'reading'
  | 'source'
  | 'fault'
  | 'other'
  | 'aggregate'
  | 'where'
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

type Written = { spec: Spec } | { problem: RuleProblem };

function checked(spec: unknown, scope: Scope): Written {
  const result = attempt(() => checkUnmapped(spec, optionsIn(scope), { from: scope.relation }));
  return result instanceof SpecError ? { problem: problemOf(result) } : { spec: result.spec };
}

/** What the app's validator for the field has against the rule's values. */
export function objectionTo(rule: RuleDraft): string | undefined {
  const { scope, path, operator, part } = rule;
  const isPlain = !rule.other && !rule.aggregate && shapeOfOperator(operator) !== 'period';
  const validate = isPlain ? scope.validatorAt?.(scope.prefix + path) : undefined;
  return (
    validate &&
    entriesOf(rule)
      .map((value) => validate(value as Scalar, { operator, part }))
      .find(Boolean)
  );
}

function writeAggregate({ operator, path, scope, aggregate, where }: RuleDraft, argument: unknown): Written {
  const { name, of } = aggregate!;
  const over = (rows: Spec): unknown => [
    lookupOf(operator),
    [name, path, rows, ...(of === undefined ? [] : [of])],
    argument,
  ];
  // The rules in `where` were checked as they were made, and a loaded one at fault has to stay in the spec.
  const written = checked(over([]), scope);
  return 'spec' in written ? { spec: over(where?.spec ?? []) as Spec } : written;
}

function write(draft: RuleDraft, target: Target): Written {
  const { operator, part, scope, other } = draft;
  const path = part ? `${draft.path}__${part}` : draft.path!;
  if (other?.path !== undefined) return checked([operator, path, { field: other.path }], scope);
  if (other) return { problem: { reason: 'value' } };

  const shape = shapeOfOperator(operator);
  const entries = entriesOf(draft);
  const rejected = entries.find(isRejected);
  if (rejected) return { problem: { reason: 'invalid', message: rejected.message } };
  if (entries.includes(undefined) || (shape === 'list' && !entries.length))
    return { problem: { reason: 'value' } };

  const isList = shape === 'list' || shape === 'pair' || shape === 'period';
  const argument =
    shape === 'flag'
      ? fixedOperators[operator as keyof typeof fixedOperators][1]
      : isList
        ? entries
        : entries[0];
  if (draft.aggregate) return writeAggregate(draft, argument);
  const spec =
    operator === 'hasall' ? writeHasAll(target, entries as Scalar[]) : [lookupOf(operator), path, argument];
  const written = checked(spec, scope);
  const message = 'spec' in written && objectionTo(draft);
  return message ? { problem: { reason: 'invalid', message } } : written;
}

export const negate = (spec: Spec | undefined, negated: boolean): Spec | undefined =>
  negated && spec !== undefined ? ['not', spec] : spec;

export function makeRule(draft: RuleDraft): FilterRule {
  const { operator, negated, source, scope } = draft;
  const fault = source ? draft.fault : undefined;
  const measure = draft.aggregate && measureAt(scope, draft.path!, draft.aggregate);
  const target = draft.aggregate ? measure && resultTarget(measure) : targetAt(draft);
  const operators = !target ? [] : draft.other ? offeredComparators(target) : offeredOperators(target, scope);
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
    measure,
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
