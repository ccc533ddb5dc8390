import { valuesOf } from '../../backends/describe/operators.js';
import { compileKeyTest, compileMatcher } from '../../backends/evaluate/matchers.js';
import { sameData } from '../../base/data/same-data.js';
import { upper } from '../../base/text/upper.js';
import type { Zone } from '../../base/values/zone.js';
import type { Rule } from '../../spec/check/rule.js';
import { lookups, type Lookup } from '../../spec/format/lookups.js';
import { crossesToMany } from '../../spec/schema/path.js';
import type { FilterRule } from '../builder/nodes.js';
import { meet, valueSetOf } from './value-sets.js';

/** A rule of the builder, and what it asks without its `not`. */
export interface Claim {
  node: FilterRule;
  written: Rule;
  /** With fixed days in place of a relative period. */
  rule: Rule;
  /** The count or total that it is about, as a spec writes it. */
  measure?: unknown;
}

// Every two are compared, on each keystroke.
const MOST_ON_ONE_FIELD = 50;

const STARTS: readonly Lookup[] = ['iexact', 'startswith', 'istartswith'];
const ENDS: readonly Lookup[] = ['iexact', 'endswith', 'iendswith'];

/** Whether it names the values that it wants. */
export const isEquality = ({ node, rule }: Claim): boolean =>
  !node.negated && (rule.lookup === 'exact' || rule.lookup === 'in');

/** Whether it asks for some related row. A negated rule asks something of them all. */
export const asksForSome = ({ node, rule }: Claim): boolean =>
  !node.negated && crossesToMany(rule.target.steps);

/** Whether no text that `a` takes can pass `b`. Numbers are left out, since equal ones can be spelt differently. */
function textsClash(a: Claim, b: Claim, zone: Zone): boolean {
  if (a.node.negated || a.rule.target.type !== 'text' || lookups[b.rule.lookup] !== 'text') return false;
  if (isEquality(a)) {
    const matches = compileMatcher(b.rule, compileKeyTest(b.rule, zone), zone);
    return valuesOf({ ...a.rule, lookup: 'in' }).every((text) => matches(text) === b.node.negated);
  }
  if (b.node.negated) return false;
  const [mine, other] = [upper(String(a.rule.argument)), upper(String(b.rule.argument))];
  const differ = (anchored: readonly Lookup[], has: 'startsWith' | 'endsWith'): boolean =>
    anchored.includes(a.rule.lookup) &&
    anchored.includes(b.rule.lookup) &&
    !mine[has](other) &&
    (a.rule.lookup === 'iexact' || !other[has](mine));
  return differ(STARTS, 'startsWith') || differ(ENDS, 'endsWith');
}

/** The first two of the rules on one value that no row can pass together. */
export function findClash(all: readonly Claim[], isTied: boolean, zone: Zone): [Claim, Claim] | undefined {
  if (all.length < 2) return undefined;
  const claims = all
    .slice(0, MOST_ON_ONE_FIELD)
    .map((claim) => ({ claim, set: valueSetOf(claim.rule, claim.node.negated, zone) }))
    // A rule that nothing passes is at fault by itself.
    .filter(({ set }) => set.hasNull || set.cuts.length > 0);
  for (const [index, { claim: b, set }] of claims.entries()) {
    const earlier = claims.slice(0, index).find(({ claim: a, set: other }) => {
      if (!isTied && asksForSome(a) && asksForSome(b)) return false;
      const isSameLookup = a.rule.lookup === b.rule.lookup;
      // A related row can be there without its key.
      if (isSameLookup && a.rule.lookup === 'isnull' && a.rule.target.field !== b.rule.target.field)
        return false;
      return (
        !meet(set, other, a.rule.target) ||
        (isSameLookup && a.node.negated !== b.node.negated && sameData(a.rule.argument, b.rule.argument)) ||
        textsClash(a, b, zone) ||
        textsClash(b, a, zone)
      );
    });
    if (earlier) return [earlier.claim, b];
  }
  return undefined;
}
