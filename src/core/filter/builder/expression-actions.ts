import { quote } from '../../base/text/quote.js';
import type { AggregateName } from '../../spec/format/types.js';
import type { BasicActions } from './actions.js';
import { measureAt, resultTarget } from './expressions.js';
import { makeGroup, withWhere } from './group.js';
import type { FilterGroup, FilterRule } from './nodes.js';
import { firstOperator, offeredComparators, offeredOperators } from './offered.js';
import { blankRule, makeRule } from './rule.js';
import { scopeOver } from './scope.js';

/** The edits that make expressions. */
export interface ExpressionActions {
  /** Compares a rule's field with another: `{ path: undefined }` until that is chosen. `undefined` goes back to a value. */
  setOther(ruleId: string, other: FilterRule['other']): void;
  /** Puts a rule on the number of rows of the to-many relation at `path`, or on a total of their field `of`. */
  setAggregate(ruleId: string, name: AggregateName, path: string, of?: string): void;
  /** Gives a count or a total a `where` group of one unfinished rule, and returns the group's id. `remove` takes it away. */
  addWhere(ruleId: string): string;
}

/** Points a rule at a count or a total. On the same relation, it keeps its `where`. */
function withAggregate(
  rule: FilterRule,
  path: string,
  aggregate: NonNullable<FilterRule['aggregate']>,
): FilterRule {
  const measure = measureAt(rule.scope, path, aggregate);
  if (!measure)
    throw new TypeError(`${quote(path)} is no to-many relation, or it has no field ${quote(aggregate.of)}.`);
  const where = path === rule.path ? rule.where : undefined;
  // "At least 3" carries over from one count or total to another, and not from a plain field.
  const target = resultTarget(measure);
  const offered = offeredOperators(target, rule.scope);
  const keepsOperator = rule.aggregate && offered.some(({ operator }) => operator === rule.operator);
  const keepsValues = keepsOperator && rule.target?.type === target.type;
  const operator = keepsOperator ? rule.operator : firstOperator(target, offered);
  return makeRule({
    ...rule,
    path,
    aggregate,
    where,
    operator,
    part: undefined,
    other: undefined,
    source: undefined,
    negated: keepsOperator || !rule.target ? rule.negated : false,
    values: keepsValues ? rule.values : [],
  });
}

/** Switches between a value and another field, and keeps the operator where it still fits. */
function withOther(rule: FilterRule, other: FilterRule['other']): FilterRule {
  if (!rule.target || rule.aggregate) return rule;
  if (other && rule.other) return makeRule({ ...rule, other, source: undefined });
  const offered = other ? offeredComparators(rule.target) : offeredOperators(rule.target, rule.scope);
  const operator = offered.some((option) => option.operator === rule.operator) ? rule.operator : 'exact';
  return makeRule({ ...rule, other, operator, source: undefined });
}

function newWhere({ id, aggregate, scope: outer, path }: FilterRule, newId: () => string): FilterGroup {
  if (!aggregate) throw new TypeError(`${quote(id)} is no count or total, so it takes no where.`);
  const scope = scopeOver(outer, path!);
  const plain = { combinator: 'and', over: undefined, negated: false, source: undefined } as const;
  return makeGroup({ ...plain, id: newId(), scope, isRoot: true, children: [blankRule(newId(), scope)] });
}

export function expressionActions(actions: BasicActions): ExpressionActions {
  const { editRule } = actions;
  return {
    setOther: (id, other) => editRule(id, (rule) => withOther(rule, other)),
    setAggregate: (id, name, path, of) => editRule(id, (rule) => withAggregate(rule, path, { name, of })),
    addWhere(id) {
      let groupId = id;
      editRule(id, (rule, newId) => {
        const where = rule.where ?? newWhere(rule, newId);
        groupId = where.id;
        return withWhere(rule, where);
      });
      return groupId;
    },
  };
}
