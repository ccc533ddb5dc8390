import { sameData } from '../../base/data/same-data.js';
import { makeGroup, nodesOf } from './group.js';
import type { FilterGroup, FilterNode, FilterRule } from './nodes.js';
import { makeRule } from './rule.js';

const subjectOf = (node: FilterNode): string =>
  node.kind + (node.kind === 'rule' ? node.path : node.over?.path);

/** What stays of a node that the app does not hold: its unfinished rules, and the edited one without its value. */
function remainsOf(node: FilterNode, editedId: string | undefined): FilterNode[] {
  if (node.spec === undefined) return [node];
  if (node.kind === 'rule') {
    const emptied = makeRule({ ...node, values: [], source: undefined });
    return node.id === editedId && emptied.problem ? [emptied] : [];
  }
  const children = node.children.flatMap((child) => remainsOf(child, editedId));
  return children.length ? [makeGroup({ ...node, children, source: undefined })] : [];
}

/**
 * The tree of the app's value, with the ids and the unfinished rules of the one on screen. Nodes are paired by
 * what they say, then by their field, so that the caret stays in its rule where the app adds or reorders others.
 */
export function mergeTrees(shown: FilterGroup, loaded: FilterGroup, editedId?: string): FilterGroup {
  const unpaired = new Set(shown.children);
  function take(fits: (old: FilterNode) => boolean): FilterNode | undefined {
    for (const old of unpaired) if (fits(old) && unpaired.delete(old)) return old;
    return undefined;
  }

  function renamed(node: FilterNode): FilterNode {
    const old = take(
      (each) =>
        subjectOf(each) === subjectOf(node) &&
        (each.spec !== undefined || nodesOf(each).some(({ id }) => id === editedId)),
    );
    if (!old) return node;
    if (node.kind === 'group') return mergeTrees(old as FilterGroup, node, editedId);
    const { where } = old as FilterRule;
    return {
      ...node,
      id: old.id,
      where: where && node.where ? mergeTrees(where, node.where, editedId) : node.where,
    };
  }

  const children = loaded.children
    .map((node) => take((old) => sameData(old.spec, node.spec)))
    .map((same, index) => same ?? renamed(loaded.children[index]!));
  for (const old of unpaired) children.splice(shown.children.indexOf(old), 0, ...remainsOf(old, editedId));
  return { ...loaded, id: shown.id, children };
}
