import { UTC } from '../../base/values/zone.js';
import { parentOf, replaceNode } from '../../filter/builder/group.js';
import type { FilterGroup, FilterNode, FilterRule } from '../../filter/builder/nodes.js';
import { sharesRow } from '../../filter/builder/shares-row.js';
import { isUsable } from '../../filter/insight/questions.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import { fullPathOf, valueTypeOf, type Target } from '../../spec/schema/path.js';
import type { TallyAnswer } from '../../spec/tally/types.js';
import type { PartAsk } from '../tallies/source.js';
import { MANY_GROUPS, valueSearch, type FoundValue, type TallyPlan } from './value-search.js';

/** Undefined where the answer does not say. */
export type CountOf = (value: Scalar) => number | undefined;

/** The rows that a choice is made among. It keeps those that hold its value, or with `excludes` the others. */
export interface Basis {
  filter: Spec;
  excludes: boolean;
}

/** Whether each child of a group can only take rows away from what the others select. */
export const narrows = (group: FilterGroup, child?: FilterNode): boolean =>
  !group.negated &&
  !group.over &&
  (group.combinator === 'and' || group.children.every((each) => each === child || each.spec === undefined));

function narrowsAll(root: FilterGroup, node: FilterNode): boolean {
  if (node === root) return true;
  const parent = parentOf(root, node.id);
  return parent?.kind === 'group' && narrows(parent, node) && narrowsAll(root, parent);
}

/** Undefined where a tally by the rule's field cannot say what `specWithChoice` would select. */
export function basisOf(root: FilterGroup, rule: FilterRule): Basis | undefined {
  const { target, operator, negated } = rule;
  const isPicked = operator === 'exact' || operator === 'in' || (operator === 'hasall' && !negated);
  if (!target || !isPicked || rule.aggregate || rule.other || !narrowsAll(root, rule)) return undefined;
  // Here a choice joins those that are made, and has a related row of its own.
  const adds = operator === 'hasall' || (operator === 'in' && negated);
  const rest = adds ? root : replaceNode(root, rule.id, () => []);
  const filter = rest.spec ?? [];
  if (!isUsable(rest) || (!adds && !negated && sharesRow(target, filter, root.scope))) return undefined;
  return { filter, excludes: negated };
}

export const totalAsk = (filter: Spec): PartAsk => ({ filters: [filter], by: [] });

export const totalIn = (answer: TallyAnswer | undefined): number | undefined => answer?.groups[0]?.count;

/** How many of the rows that `filter` selects hold each value of a field. */
export function valueCounts(target: Target, filter: Spec): TallyPlan<CountOf> {
  const keyOf = (value: unknown): unknown => valueTypeOf(target).read(value, UTC);
  // Keys are written as rows hold them, which for such cells and moments is not as a choice is.
  const isComparable = target.type === 'text' || target.parts.length > 0 || !target.scalar.written;
  return {
    asks: [{ filters: [filter], by: [fullPathOf(target)], order: '-count', limit: MANY_GROUPS }],
    read([answer]) {
      if (!isComparable || target.type === 'datetime') return () => undefined;
      const held = answer!.groups.filter(({ keys }) => keys[0] !== null);
      const counts = new Map(held.map(({ keys, count }) => [keyOf(keys[0]), count]));
      return (value) => counts.get(keyOf(value)) ?? (answer!.more ? undefined : 0);
    },
  };
}

/** Adds the total, where a choice leaves the rows that do not hold it. `finish` gets the way from one count to the other. */
function onBasis<Held, Result>(
  { filter, excludes }: Basis,
  plan: TallyPlan<Held>,
  finish: (held: Held, toCount: (holders: number | undefined) => number | undefined) => Result,
): TallyPlan<Result> {
  return {
    asks: excludes ? [...plan.asks, totalAsk(filter)] : plan.asks,
    read(answers) {
      const total = totalIn(answers[plan.asks.length]);
      return finish(plan.read(answers), (holders) => {
        if (!excludes || holders === undefined) return holders;
        return total === undefined ? undefined : total - holders;
      });
    },
  };
}

/** How many rows the whole filter would select with each choice. */
export const choiceCounts = (target: Target, basis: Basis): TallyPlan<CountOf> =>
  onBasis(basis, valueCounts(target, basis.filter), (countOf, toCount) => (value) => toCount(countOf(value)));

export type SuggestedValue = Pick<FoundValue, 'value'> & { count: number | undefined };

/** Values for a rule on a text field. With no basis they come from all the rows, and have no counts. */
export function ruleValues(
  target: Target,
  typed: string,
  basis: Basis | undefined,
): TallyPlan<SuggestedValue[]> {
  const given = basis ?? { filter: [], excludes: false };
  return onBasis(given, valueSearch(target, typed, given.filter), (found, toCount) =>
    found.map(({ value, count }) => ({ value, count: basis && toCount(count) })),
  );
}
