import type { Operator } from '../../backends/describe/operators.js';
import type { DatePart } from '../../base/values/date-parts.js';
import type { Combinator, ExpressionSpec, Quantifier } from '../../spec/format/types.js';
import type { Entry } from '../input/entry.js';
import { createEditor, type Editor, type Tree } from './editor.js';
import { childrenOf, makeGroup, parentOf, rebuild, withHeading } from './group.js';
import type { FilterGroup, FilterRule } from './nodes.js';
import { retarget, withOperator } from './rule-edits.js';
import { blankRule, makeRule } from './rule.js';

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
  /** @internal */
  editor: Editor;
}

/** The edits that a rule's and a group's own controls make. `allActions` adds those of the popups and other views. */
export interface BasicActions extends Omit<
  FilterActions,
  'addRule' | 'addSpec' | 'change' | 'move' | 'replace' | 'setField' | 'setQuantifier'
> {
  addRule(groupId: string): string;
  setQuantifier(groupId: string, quantifier: Quantifier): void;
}

export function createActions(tree: Tree): BasicActions {
  const editor = createEditor(tree);
  const { get, reset, travel, newId, edit, editRule, append, newGroup } = editor;
  return {
    editor,
    clear: () => reset([]),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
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
    setQuantifier: (id, quantifier) =>
      edit(id, 'group', (group) => withHeading(group, { over: group.over && { ...group.over, quantifier } })),
  };
}
