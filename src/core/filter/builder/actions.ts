import type { Operator } from '../../backends/describe/operators.js';
import { quote } from '../../base/text/quote.js';
import type { DatePart } from '../../base/values/date-parts.js';
import type { Combinator, ExpressionSpec, Quantifier, Spec } from '../../spec/format/types.js';
import type { Entry } from '../input/entry.js';
import {
  canHold,
  childrenOf,
  makeGroup,
  nodesOf,
  parentOf,
  rebuild,
  replaceNode,
  withChildren,
  withHeading,
} from './group.js';
import { checkInScope, loadNode, loadTree } from './load.js';
import type { FilterGroup, FilterNode, FilterRule, Scope } from './nodes.js';
import { retarget, withField, withOperator } from './rule-edits.js';
import { blankRule, makeRule, negate, objectionTo } from './rule.js';
import { scopeInside } from './scope.js';

type ReadValues = (rule: FilterRule) => readonly Entry[];

/** The edits to a filter. Each finds its node by id, and all keep their identity between renders. */
export interface FilterActions {
  /** Adds an unfinished rule at the end of a group, on the field at `path` if given, and returns its id. */
  addRule(groupId: string, path?: string): string;
  /** Adds a group of one unfinished rule, and returns the group's id. */
  addGroup(groupId: string): string;
  /** Puts a copy after a rule or group, and returns the copy's id. */
  duplicate(id: string): string;
  /** Removes a rule or group, and returns the id of its next or previous neighbour, or else of its group. */
  remove(id: string): string;
  /** Adds a spec at the end of a group, and returns the id of its rule or group. */
  addSpec(groupId: string, spec: ExpressionSpec): string;
  /** Puts a spec in place of a node, or with the root's id in place of everything. Edits with one `run` are undone together. */
  replace(id: string, spec: ExpressionSpec, run?: string): void;
  /** Makes several changes to the tree as one edit. @internal */
  change(make: (root: FilterGroup, newId: () => string) => FilterGroup): void;
  /** Moves a node to a place among a group's other children. It cannot enter or leave a quantifier, or a rule's `where`. */
  move(id: string, groupId: string, index: number): void;
  /** Puts a new group around a node, and returns its id. */
  wrap(id: string): string;
  undo(): void;
  redo(): void;
  /** Removes every rule, and with them a `value` that could not be loaded. */
  clear(): void;
  setNegated(id: string, negated: boolean): void;
  setCombinator(groupId: string, combinator: Combinator, negated?: boolean): void;
  setField(ruleId: string, path: string): void;
  setPart(ruleId: string, part: DatePart | undefined): void;
  setOperator(ruleId: string, operator: Operator, negated?: boolean): void;
  /** A string is read as the field's type for the spec, and stays as it was given in the rule's `values`. */
  setValues(ruleId: string, values: readonly Entry[]): void;
  /** `read` gives the values for the spec. @internal */
  setValues(ruleId: string, values: readonly Entry[], read: ReadValues): void;
  /** Changes a group's quantifier. With a `path`, turns a rule into a group over that to-many relation. */
  setQuantifier(id: string, quantifier: Quantifier, path?: string): void;
  /** Any change to one rule. @internal */
  editRule(ruleId: string, change: (rule: FilterRule, newId: () => string) => FilterRule): void;
}

export interface Edit {
  /** Edits with one `run`, as the keystrokes in one box, are undone together. */
  run?: string;
  /** The rule that it changes in place. */
  ruleId?: string;
}

interface Tree {
  get(): FilterGroup;
  set(root: FilterGroup, about?: Edit): void;
  reset(value: ExpressionSpec, run?: string): void;
  travel(direction: 'undo' | 'redo'): void;
  newId(): string;
}

type NodeOf<Kind> = Extract<FilterNode, { kind: Kind }>;

export function createActions({ get, set, reset, travel, newId }: Tree): FilterActions {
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

  function newGroup(
    id: string,
    scope: Scope,
    chosen: Pick<FilterGroup, 'combinator' | 'over' | 'negated'>,
  ): FilterGroup {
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
    clear: () => reset([]),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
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
    wrap(id) {
      const groupId = newId();
      const parent = parentOf(get(), id);
      if (id === get().id || parent?.kind === 'rule')
        throw new TypeError('The root group, or a rule’s where, cannot be wrapped.');
      const combinator = parent?.combinator === 'or' ? 'and' : 'or';
      edit(id, undefined, (node) =>
        makeGroup({
          id: groupId,
          scope: node.scope,
          combinator,
          over: undefined,
          negated: false,
          children: [node],
          isRoot: false,
          source: undefined,
        }),
      );
      return groupId;
    },
    addRule: (groupId, path) =>
      append(groupId, (id, scope) =>
        path === undefined ? blankRule(id, scope) : withField(blankRule(id, scope), path),
      ),
    // A group is wanted for the other combinator.
    addGroup: (groupId) =>
      append(groupId, (id, scope, { combinator }) =>
        newGroup(id, scope, {
          combinator: combinator === 'and' ? 'or' : 'and',
          over: undefined,
          negated: false,
        }),
      ),
    duplicate(id) {
      const copyId = newId();
      edit(id, undefined, (node) => [
        node,
        rebuild(node, node.scope, (each) => (each === node ? copyId : newId()))!,
      ]);
      return copyId;
    },
    remove(id) {
      const parent = parentOf(get(), id) ?? get();
      const siblings = childrenOf(parent);
      const index = siblings.findIndex((child) => child.id === id);
      edit(id, undefined, () => []);
      return (siblings[index + 1] ?? siblings[index - 1] ?? parent).id;
    },
    setNegated: (id, negated) =>
      edit(id, undefined, (node) =>
        node.kind === 'rule'
          ? makeRule({ ...node, negated })
          : makeGroup({ ...node, negated, source: node.isRoot ? undefined : node.source }),
      ),
    setCombinator: (id, combinator, negated) =>
      edit(id, 'group', (group) => withHeading(group, { combinator, negated: negated ?? group.negated })),
    setField: (id, path) => editRule(id, (rule) => repointed(rule, path) ?? withField(rule, path)),
    setPart: (id, part) =>
      editRule(id, (rule) => (rule.target && !rule.aggregate ? retarget(rule, rule.path!, part) : rule)),
    setOperator: (id, operator, negated = false) =>
      editRule(id, (rule) => withOperator(rule, operator, negated)),
    setValues(id, values, read?: ReadValues) {
      function change(rule: FilterRule): FilterRule {
        const draft = { ...rule, values: [...values], source: undefined };
        return makeRule({ ...draft, reading: read && { of: draft.values, values: read(draft) } });
      }
      editRule(id, change, id);
    },
    editRule: (id, change) => editRule(id, (rule) => change(rule, newId)),
    setQuantifier: (id, quantifier, path) =>
      path === undefined
        ? edit(id, 'group', (group) =>
            withHeading(group, { over: group.over && { ...group.over, quantifier } }),
          )
        : edit(id, 'rule', ({ scope }) =>
            newGroup(id, scope, { combinator: 'and', over: { quantifier, path }, negated: false }),
          ),
  };
}
