import type { Operator } from '../describe/operators.js';
import type { Entry } from '../input/entry.js';
import type { Combinator, Quantifier } from '../spec/types.js';
import { quote } from '../text/quote.js';
import type { DatePart } from '../values/date-parts.js';
import { makeGroup, nodesOf, rebuild, replaceNode, scopeInside, withChildren, withHeading } from './group.js';
import type { FilterGroup, FilterNode, FilterRule, Scope } from './nodes.js';
import { blankRule, makeRule, retarget, withField, withOperator } from './rule.js';

/** The edits to a filter. Each finds its node by id, and all keep their identity between renders. */
export interface FilterActions {
  /** Adds an unfinished rule at the end of a group, and returns its id. */
  addRule(groupId: string): string;
  /** Adds a group of one unfinished rule, and returns the group's id. */
  addGroup(groupId: string): string;
  /** Puts a copy after a rule or group, and returns the copy's id. */
  duplicate(id: string): string;
  /** Removes a rule or group, and returns the id of its next or previous neighbour, or else of its group. */
  remove(id: string): string;
  /** Removes every rule, and with them a `value` that could not be loaded. */
  clear(): void;
  setNegated(id: string, negated: boolean): void;
  setCombinator(groupId: string, combinator: Combinator, negated?: boolean): void;
  setField(ruleId: string, path: string): void;
  setPart(ruleId: string, part: DatePart | undefined): void;
  setOperator(ruleId: string, operator: Operator, negated?: boolean): void;
  setValues(ruleId: string, values: readonly Entry[]): void;
  /** Changes a group's quantifier. With a `path`, turns a rule into a group over that to-many relation. */
  setQuantifier(id: string, quantifier: Quantifier, path?: string): void;
}

interface Tree {
  get(): FilterGroup;
  set(root: FilterGroup): void;
  clear(): void;
  newId(): string;
}

type NodeOf<Kind> = Extract<FilterNode, { kind: Kind }>;

export function createActions({ get, set, clear, newId }: Tree): FilterActions {
  function edit<Kind extends FilterNode['kind']>(
    id: string,
    kind: Kind | undefined,
    change: (node: NodeOf<Kind>) => FilterNode | readonly FilterNode[],
  ): void {
    const root = get();
    const node = [...nodesOf(root)].find((each) => each.id === id);
    // An editor may report late, as on blur, after its rule has gone.
    if (!node) return;
    if (kind && node.kind !== kind)
      throw new TypeError(`${quote(id)} is a ${node.kind}, and this edit needs a ${kind}.`);
    const changed = [change(node as NodeOf<Kind>)].flat();
    if (node !== root) return set(replaceNode(root, id, () => changed));
    if (changed.length !== 1)
      throw new TypeError('The root group cannot be removed or duplicated. Use clear().');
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

  const editRule = (id: string, change: (rule: FilterRule) => FilterRule): void => edit(id, 'rule', change);

  return {
    clear,
    addRule: (groupId) => append(groupId, blankRule),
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
      const holds = (node: FilterNode): node is FilterGroup =>
        node.kind === 'group' && node.children.some((child) => child.id === id);
      const parent = [...nodesOf(get())].find(holds) ?? get();
      const index = parent.children.findIndex((child) => child.id === id);
      edit(id, undefined, () => []);
      return (parent.children[index + 1] ?? parent.children[index - 1] ?? parent).id;
    },
    setNegated: (id, negated) =>
      edit(id, undefined, (node) =>
        node.kind === 'rule'
          ? makeRule({ ...node, negated })
          : makeGroup({ ...node, negated, source: node.isRoot ? undefined : node.source }),
      ),
    setCombinator: (id, combinator, negated) =>
      edit(id, 'group', (group) => withHeading(group, { combinator, negated: negated ?? group.negated })),
    setField: (id, path) => editRule(id, (rule) => withField(rule, path)),
    setPart: (id, part) => editRule(id, (rule) => (rule.target ? retarget(rule, rule.path!, part) : rule)),
    setOperator: (id, operator, negated = false) =>
      editRule(id, (rule) => withOperator(rule, operator, negated)),
    setValues: (id, values) =>
      editRule(id, (rule) => makeRule({ ...rule, values: [...values], source: undefined })),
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
