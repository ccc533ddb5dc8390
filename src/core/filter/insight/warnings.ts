import { getZone } from '../../base/values/zone.js';
import { checkSpec } from '../../spec/check/check.js';
import { fixRule } from '../../spec/check/rule.js';
import { todayIn, type NowOptions } from '../../spec/format/period.js';
import { isToMany, keySteps, pathOf } from '../../spec/schema/path.js';
import { nodesOf } from '../builder/group.js';
import type { Limits } from '../builder/limits.js';
import type { FilterGroup, FilterNode, FilterRule } from '../builder/nodes.js';
import { optionsIn } from '../builder/scope.js';
import { asksForSome, findClash, isEquality, type Claim } from './conflicts.js';
import { fitsLimits, loosen, swap, untie, type Mend } from './mends.js';
import { tiesChildren } from './questions.js';
import { valueSetOf } from './value-sets.js';

/** Rules that cannot mean what their author wanted, whatever the rows are. */
export interface FilterWarning {
  /**
   * `conflict`: they cannot hold together. `sameRow`: they cannot, only because they are about one related row.
   * `backwards`: a range begins after its end.
   */
  kind: 'conflict' | 'sameRow' | 'backwards';
  rules: readonly FilterRule[];
  /** The likeliest first. There may be none. */
  mends: readonly Mend[];
}

const isFaulty = (node: FilterNode): boolean => node.kind === 'rule' && node.fault !== undefined;

function claimOf(node: FilterRule, today: number): Claim[] {
  if (!node.spec || nodesOf(node).some(isFaulty)) return [];
  const { clause } = checkSpec(node.spec, optionsIn(node.scope), { from: node.scope.relation });
  const written = clause?.kind === 'not' ? clause.child : clause;
  if (written?.kind === 'aggregate')
    return [{ node, written: written.rule, rule: fixRule(written.rule, today), measure: written.spec![1] }];
  return written?.kind === 'rule' ? [{ node, written, rule: fixRule(written, today) }] : [];
}

/** A group's children, with those of groups that are mere brackets in their place. */
function membersOf(group: FilterGroup): FilterNode[] {
  const isAnd = ({ combinator, children }: FilterGroup): boolean =>
    combinator === 'and' || children.filter((child) => child.spec).length < 2;
  return group.children.flatMap((child) =>
    child.kind === 'group' && group.combinator === 'and' && isAnd(child) && !child.over && !child.negated
      ? membersOf({ ...child, combinator: 'and' })
      : child,
  );
}

function byValue(claims: readonly Claim[]): Iterable<Claim[]> {
  const lists = new Map<string, Claim[]>();
  for (const claim of claims) {
    const { steps, field, parts } = claim.rule.target;
    const key = claim.measure
      ? JSON.stringify(claim.measure)
      : `${pathOf([...steps, ...keySteps(field)])} ${parts.at(-1)}`;
    (lists.get(key) ?? lists.set(key, []).get(key)!).push(claim);
  }
  return lists.values();
}

function warningOf(claims: readonly Claim[]): FilterWarning {
  // "Has no tags" conflicts with "has this tag" however many rows may answer.
  const isSameRow = claims.every(
    (claim) => asksForSome(claim) && !(claim.rule.lookup === 'isnull' && isToMany(claim.rule.target.field)),
  );
  return {
    kind: isSameRow ? 'sameRow' : 'conflict',
    rules: claims.map(({ node }) => node),
    mends: [...(isSameRow ? untie(claims) : []), ...loosen(claims)],
  };
}

/** At most one conflict for each field of each group. A warning is always true; not every conflict is found. */
export function findWarnings(
  root: FilterGroup,
  options: NowOptions = {},
  limits: Limits = {},
): FilterWarning[] {
  const today = todayIn(options);
  const zone = getZone(options.timeZone);
  const warnings: FilterWarning[] = [];

  function visit(group: FilterGroup, isTiedOutside: boolean): void {
    const isTied = tiesChildren(group, isTiedOutside);
    const members = membersOf(group);
    const claims = members.flatMap((node) => (node.kind === 'rule' ? claimOf(node, today) : []));
    for (const claim of claims) {
      if (claim.rule.lookup === 'range' && !valueSetOf(claim.rule, false, zone).cuts.length)
        warnings.push({ kind: 'backwards', rules: [claim.node], mends: swap(claim) });
    }
    for (const same of group.combinator === 'and' ? byValue(claims) : []) {
      const pair = findClash(same, isTied, zone);
      // Three tags are one mistake, with one mend.
      if (pair) warnings.push(warningOf(pair.every(isEquality) ? same.filter(isEquality) : pair));
    }
    for (const node of members) {
      if (node.kind === 'group') visit(node, isTied);
      else if (node.where) visit(node.where, true);
    }
  }

  visit(root, true);
  return warnings.map((each) => ({
    ...each,
    mends: each.mends.filter((mend) => fitsLimits(root, mend, limits)),
  }));
}
