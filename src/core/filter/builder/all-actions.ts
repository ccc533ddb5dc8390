import { quote } from '../../base/text/quote.js';
import type { ExpressionSpec, Spec } from '../../spec/format/types.js';
import type { BasicActions, FilterActions } from './actions.js';
import { canHold } from './can-hold.js';
import { replaceNode, withChildren } from './group.js';
import { checkInScope, loadNode, loadTree } from './load.js';
import type { FilterGroup, FilterNode, FilterRule, Scope } from './nodes.js';
import { blankRule, negate, objectionTo } from './rule.js';
import { scopeInside } from './scope.js';
import { withField } from './with-field.js';

/** Adds the edits that take a path, a spec or a place. Only popups and other views make them, so FilterBuilder's first load is without. */
export function allActions(basic: BasicActions | FilterActions): FilterActions {
  if ('setField' in basic) return basic;
  const { get, set, reset, newId, find, edit, editRule, append, newGroup } = basic.editor;

  function nodeFor(spec: ExpressionSpec, scope: Scope, old?: FilterNode): FilterNode | undefined {
    const clause = checkInScope(spec, scope);
    const isWhere = old?.kind === 'group' && old.isRoot;
    return clause && (isWhere ? loadTree(clause, scope, newId, old) : loadNode(clause, scope, newId, old));
  }

  /** A rule whose field was renamed keeps its lookup and argument, if those fit the new one. */
  function repointed(rule: FilterRule, path: string): FilterRule | undefined {
    const spec = rule.fault && negate([rule.source![0], path, rule.source![2]] as Spec, rule.negated);
    const node = spec && nodeFor(spec, rule.scope, rule);
    return node?.kind === 'rule' && !node.fault && !objectionTo(node) ? node : undefined;
  }

  return {
    ...basic,
    addSpec(groupId, spec) {
      let id = groupId;
      edit(groupId, 'group', (group) => {
        const node = nodeFor(spec, scopeInside(group));
        id = node?.id ?? id;
        return node ? withChildren(group, [...group.children, node]) : group;
      });
      return id;
    },
    replace: (id, spec, run) =>
      id === get().id
        ? reset(spec, run)
        : edit(id, undefined, (node) => nodeFor(spec, node.scope, node) ?? [], { run }),
    change: (make) => set(make(get(), newId)),
    move(id, groupId, index) {
      const [node, group] = [find(id), find(groupId)];
      if (!node || group?.kind !== 'group' || !canHold(get(), group, node)) {
        throw new TypeError(
          `${quote(id)} cannot go into ${quote(groupId)}. Choose a group outside it that is about the same rows, in the same quantifier.`,
        );
      }
      const insert = (into: FilterGroup): FilterGroup =>
        withChildren(into, into.children.toSpliced(index, 0, node));
      const without = replaceNode(get(), id, () => []);
      set(
        groupId === without.id
          ? insert(without)
          : replaceNode(without, groupId, (each) => [insert(each as FilterGroup)]),
      );
    },
    addRule: (groupId, path) =>
      path === undefined
        ? basic.addRule(groupId)
        : append(groupId, (id, scope) => withField(blankRule(id, scope), path)),
    setField: (id, path) => editRule(id, (rule) => repointed(rule, path) ?? withField(rule, path)),
    setQuantifier: (id, quantifier, path) =>
      path === undefined
        ? basic.setQuantifier(id, quantifier)
        : edit(id, 'rule', ({ scope }) =>
            newGroup(id, scope, { combinator: 'and', over: { quantifier, path }, negated: false }),
          ),
  };
}
