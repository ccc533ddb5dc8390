import type { Clause } from '../../spec/check/clause.js';
import type { Rule } from '../../spec/check/rule.js';
import type { Spec } from '../../spec/format/types.js';

/** Ways to write a facet's conditions, the best first. `path` is that of its field, without a date part. */
export type Spellings = (path: string) => readonly (readonly Spec[])[];

/** The rules of a condition that is one rule, or a choice between rules. */
export function alternativesOf(clause: Clause): Rule[] | undefined {
  if (clause.kind === 'rule') return [clause];
  if (clause.kind !== 'group' || (clause.combinator === 'and' && clause.children.length > 1))
    return undefined;
  const each = clause.children.map(alternativesOf);
  return each.every((rules) => rules !== undefined) ? each.flat() : undefined;
}
