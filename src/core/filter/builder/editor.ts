import { quote } from '../../base/text/quote.js';
import type { ExpressionSpec } from '../../spec/format/types.js';
import { makeGroup, nodesOf, replaceNode, withChildren } from './group.js';
import type { FilterGroup, FilterNode, FilterRule, Scope } from './nodes.js';
import { blankRule } from './rule.js';
import { scopeInside } from './scope.js';

export interface Edit {
  /** Edits with one `run`, as the keystrokes in one box, are undone together. */
  run?: string;
  /** The rule that it changes in place. */
  ruleId?: string;
}

/** What the store lets an edit do. */
export interface Tree {
  get(): FilterGroup;
  set(root: FilterGroup, about?: Edit): void;
  reset(value: ExpressionSpec, run?: string): void;
  travel(direction: 'undo' | 'redo'): void;
  newId(): string;
}

type NodeOf<Kind> = Extract<FilterNode, { kind: Kind }>;

type Heading = Pick<FilterGroup, 'combinator' | 'over' | 'negated'>;

/** The steps that actions are made of. */
export interface Editor extends Tree {
  find(id: string): FilterNode | undefined;
  /** Puts any number of nodes in place of one. */
  edit<Kind extends FilterNode['kind']>(
    id: string,
    kind: Kind | undefined,
    change: (node: NodeOf<Kind>) => FilterNode | readonly FilterNode[],
    about?: Edit,
  ): void;
  editRule(id: string, change: (rule: FilterRule) => FilterRule, run?: string): void;
  /** Adds a node at the end of a group, and returns its id. */
  append(groupId: string, make: (id: string, scope: Scope, group: FilterGroup) => FilterNode): string;
  /** A group of one unfinished rule. */
  newGroup(id: string, scope: Scope, heading: Heading): FilterGroup;
}

export function createEditor(tree: Tree): Editor {
  const { get, set, newId } = tree;
  const find = (id: string): FilterNode | undefined => nodesOf(get()).find((each) => each.id === id);

  function edit<Kind extends FilterNode['kind']>(
    id: string,
    kind: Kind | undefined,
    change: (node: NodeOf<Kind>) => FilterNode | readonly FilterNode[],
    about?: Edit,
  ): void {
    const root = get();
    const node = find(id);
    // An editor may report late, as on blur, after its rule has gone.
    if (!node) return;
    if (kind && node.kind !== kind)
      throw new TypeError(`${quote(id)} is a ${node.kind}, and this edit needs a ${kind}.`);
    const changed = [change(node as NodeOf<Kind>)].flat();
    if (node.kind === 'group' && node.isRoot && changed.length > 1)
      throw new TypeError('The root group, or a rule’s where, cannot be duplicated.');
    if (node !== root)
      return set(
        replaceNode(root, id, () => changed),
        about,
      );
    if (!changed.length) throw new TypeError('The root group cannot be removed. Use clear().');
    set(changed[0] as FilterGroup);
  }

  function newGroup(id: string, scope: Scope, chosen: Heading): FilterGroup {
    const children = [blankRule(newId(), scopeInside({ scope, over: chosen.over }))];
    return makeGroup({ ...chosen, id, scope, children, isRoot: false, source: undefined });
  }

  function append(
    groupId: string,
    make: (id: string, scope: Scope, group: FilterGroup) => FilterNode,
  ): string {
    const id = newId();
    edit(groupId, 'group', (group) =>
      withChildren(group, [...group.children, make(id, scopeInside(group), group)]),
    );
    return id;
  }

  const editRule = (id: string, change: (rule: FilterRule) => FilterRule, run?: string): void =>
    edit(id, 'rule', change, { run, ruleId: id });

  return { ...tree, find, edit, editRule, append, newGroup };
}
