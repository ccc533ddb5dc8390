import { sameData } from '../../base/data/same-data.js';
import type { SpecError } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import { allActions } from './all-actions.js';
import { makeGroup, nodesOf } from './group.js';
import { checkInScope, loadNode } from './load.js';
import type { FilterNode } from './nodes.js';
import { objectionTo } from './rule.js';
import type { FilterStore } from './store.js';

/**
 * Makes a spec the filter, as one edit that keeps to the builder's limits. Unfinished rules stay, and so does each
 * condition that is in both. Where a limit or a field's validator objects, nothing changes, and this returns why.
 */
export function adoptSpec({ actions, getState }: FilterStore, spec: Spec): string | SpecError | undefined {
  let objection: string | undefined;
  allActions(actions).change((root, newId) => {
    const clause = checkInScope(spec, root.scope);
    const isList = clause?.kind === 'group' && clause.combinator === 'and';
    const wanted = isList ? clause.children : clause ? [clause] : [];
    const isRootList = root.combinator === 'and' && !root.negated;
    const old = isRootList ? root.children : [makeGroup({ ...root, id: newId(), isRoot: false })];

    const unused = new Set(old);
    function nodeFor(condition: (typeof wanted)[number]): FilterNode {
      const kept = [...unused].find((node) => sameData(node.spec, condition.spec));
      if (kept && unused.delete(kept)) return kept;
      const node = loadNode(condition, root.scope, newId);
      for (const each of nodesOf(node)) if (each.kind === 'rule') objection ??= objectionTo(each);
      return node;
    }
    const applied = wanted.map(nodeFor);
    const unfinished = old.filter(
      (node) => node.spec === undefined && (isRootList || root.children.length > 0),
    );
    if (objection) return root;
    return makeGroup({
      ...root,
      combinator: 'and',
      negated: false,
      source: undefined,
      children: [...applied, ...unfinished],
    });
  });
  return objection ?? getState().refusal;
}
