import { byKind } from '../../base/data/by-kind.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { checkSpec } from '../../spec/check/check.js';
import type { Clause } from '../../spec/check/clause.js';
import type { Rule } from '../../spec/check/rule.js';
import { SpecError } from '../../spec/format/error.js';
import { lookups } from '../../spec/format/lookups.js';
import { todayIn, type NowOptions } from '../../spec/format/period.js';
import type { ExpressionSpec, SpecOptions } from '../../spec/format/types.js';
import { crossesToMany, isToMany, pathOf } from '../../spec/schema/path.js';
import { indexesTo } from './indexes-to.js';

const LIST_PARAMS = ['search', 'ordering', 'page', 'page_size', 'limit', 'offset', 'cursor', 'format'];

/**
 * A spec as django-filter's `field__lookup=value` parameters.
 * @throws SpecError where those would select other rows than the spec does.
 */
export function toFilterParams(spec: ExpressionSpec, options: SpecOptions & NowOptions): URLSearchParams {
  const checked = checkSpec(spec, options, { today: todayIn(options) });
  const params = new URLSearchParams();
  const crossed = new Set<string>();
  const refuse = (clause: Clause, reason: string): never => {
    throw new SpecError(
      `This server reads only field=value filters, which ${reason}`,
      indexesTo(checked.spec, (each) => each === clause.spec),
      coded('unsupported_filter'),
    );
  };

  function addRule(rule: Rule): void {
    const { lookup, target, argument } = rule;
    const name = [pathOf(target.steps), ...target.parts, ...(lookup === 'exact' ? [] : [lookup])].join('__');
    const isBoolean = target.type === 'boolean' || lookup === 'isnull';
    const values = [argument]
      .flat()
      .flatMap((value) => (value === null ? [] : String(isBoolean ? Boolean(Number(value)) : value)));
    if (values.length === 0) refuse(rule, 'cannot say an empty list. Give it a value.');
    if (isBoolean && (lookup === 'in' || lookup === 'range'))
      refuse(rule, 'cannot say a list of booleans. Use "exact" or "isnull".');
    for (const value of values) {
      if (!value || value !== value.trim())
        refuse(rule, `ignore blank text and outer spaces, as in ${quote(value)}.`);
      if (value.includes(',') && (lookups[lookup] === 'list' || lookups[lookup] === 'pair'))
        refuse(rule, `would split ${quote(value)} at its comma.`);
    }
    if (params.has(name)) refuse(rule, `take ${quote(name)} only once. Make the two rules one.`);
    if (LIST_PARAMS.includes(name))
      refuse(rule, `cannot use the name ${quote(name)}, since the list itself does.`);
    const toMany = target.steps.findIndex((step) => isToMany(step.field));
    const relation = pathOf(target.steps.slice(0, toMany + 1));
    if (crossed.has(relation))
      refuse(rule, `cannot say that two rules are about the same row of ${quote(relation)}.`);
    if (relation) crossed.add(relation);
    params.set(name, values.join());
  }

  function add(clause: Clause): void {
    byKind(clause, {
      rule: addRule,
      quantified: ({ quantifier }) => refuse(clause, `cannot say "${quantifier}".`),
      comparison: () => refuse(clause, 'cannot compare two fields.'),
      aggregate: () => refuse(clause, 'cannot count or total related rows.'),
      group({ combinator, children }) {
        if (combinator === 'or' && children.length > 1)
          refuse(clause, 'cannot say "or". For several values of one field, use "in".');
        children.forEach(add);
      },
      not({ child }) {
        const isNullTest =
          child.kind === 'rule' && child.lookup === 'isnull' && !crossesToMany(child.target.steps);
        return isNullTest
          ? addRule({ ...child, argument: !child.argument })
          : refuse(clause, 'cannot say "not".');
      },
    });
  }

  if (checked.clause) add(checked.clause);
  return params;
}
