import { fieldText, measureText } from '../../../core/backends/describe/expression-words.js';
import type { FilterActions } from '../../../core/filter/builder/actions.js';
import { expressionActions } from '../../../core/filter/builder/expression-actions.js';
import { canCompare, counterpartsOf, measuresOf } from '../../../core/filter/builder/expression-options.js';
import { allBelow, canFilterOn } from '../../../core/filter/builder/field-options.js';
import type { FilterGroup, FilterRule, Scope } from '../../../core/filter/builder/nodes.js';
import { offeredParts } from '../../../core/filter/builder/offered.js';
import { operatorText, otherText, subjectText } from '../../../core/filter/builder/subject.js';
import { AGGREGATES, QUANTIFIERS } from '../../../core/spec/format/types.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { fullPathOf, isToMany, resolvePath, type Target } from '../../../core/spec/schema/path.js';
import type { FilterBuilderMessages } from './messages.js';
import { measureKey, setMeasure } from './measure-key.js';

export interface ControlOption {
  value: string;
  label: string;
}

/** One `<select>` of a rule or group, or with no `options` one `<input>`. All that it gives and takes is text. */
export interface FilterControl {
  /** `field`, `part`, `operator`, `other`, `value-0`, `value-1` and so on, or a group's `quantifier` and `combinator`. */
  key: string;
  label: string;
  value: string;
  options?: readonly ControlOption[];
  /** Whether it holds text that is no value. */
  invalid?: boolean;
  onChange(value: string): void;
}

export interface Choice<Item> extends ControlOption {
  item: Item;
}

/** A control that picks one of `choices`. */
export function select<Item>(
  key: string,
  label: string,
  value: string,
  choices: readonly Choice<Item>[],
  onPick: (item: Item) => void,
): FilterControl {
  return {
    key,
    label,
    value,
    options: choices.map(({ value, label }) => ({ value, label })),
    onChange(picked) {
      const choice = choices.find((each) => each.value === picked);
      if (choice) onPick(choice.item);
    },
  };
}

// A schema whose relations refer to one another has more paths than a `<select>` can hold.
const MOST_IN_RELATIONS = 1000;

const fieldLists = new WeakMap<Scope['relation']['fields'], ControlOption[][]>();

/** The fields that a rule can be made on, then those in relations, nearest first. */
export function fieldsIn({ relation: { fields }, allowRegex }: Scope): readonly ControlOption[] {
  const lists = fieldLists.get(fields) ?? [];
  fieldLists.set(fields, lists);
  return (lists[Number(allowRegex)] ??= allBelow(fields)
    .slice(0, Object.keys(fields).length + MOST_IN_RELATIONS)
    .filter(({ steps }) => canFilterOn(steps, allowRegex))
    .map(({ steps, path }) => ({ value: path, label: pathLabel(steps) })));
}

export function fieldControl(
  rule: FilterRule,
  actions: FilterActions,
  messages: FilterBuilderMessages,
): FilterControl {
  const { id, path, target, scope, measure } = rule;
  const measures = Object.entries(scope.allowExpressions ? scope.relation.fields : {})
    .filter(([, field]) => isToMany(field))
    .flatMap(([name, field]) => AGGREGATES.flatMap((each) => measuresOf([{ name, field }], each)));
  const fields = measures.length
    ? [
        ...fieldsIn(scope),
        ...measures.map((each) => ({ value: measureKey(each), label: measureText(each, messages) })),
      ]
    : fieldsIn(scope);
  const value = measure ? measureKey(measure) : target ? path! : '';
  const label = subjectText(rule, messages) ?? messages.chooseField;
  return {
    key: 'field',
    label: messages.field,
    value,
    options: fields.some((field) => field.value === value) ? fields : [{ value, label }, ...fields],
    onChange(picked) {
      const chosen = measures.find((each) => measureKey(each) === picked);
      if (chosen) setMeasure(expressionActions(actions), id, chosen);
      else if (picked && picked !== value) actions.setField(id, picked);
    },
  };
}

/** The date part, where the field has any, and the operator. */
export function comparisonControls(
  rule: FilterRule,
  target: Target,
  actions: FilterActions,
  messages: FilterBuilderMessages,
): FilterControl[] {
  const operator = select(
    'operator',
    messages.operator,
    withNot(rule.operator, rule.negated),
    rule.operators.map((item) => ({
      item,
      value: withNot(item.operator, item.negated),
      label: operatorText(rule, item, messages),
    })),
    (item) => actions.setOperator(rule.id, item.operator, item.negated),
  );
  const { type } = target.field;
  if (rule.aggregate || (type !== 'date' && type !== 'datetime' && type !== 'time')) return [operator];
  const parts = [...new Set([...offeredParts(target, rule.scope), rule.part])].map((item) => ({
    item,
    value: item ?? '',
    label: item ? messages.parts[item] : messages.whole[type],
  }));
  if (parts.length === 1 && !rule.part) return [operator];
  return [
    select('part', messages.part, rule.part ?? '', parts, (item) => actions.setPart(rule.id, item)),
    operator,
  ];
}

/** With `allowExpressions`, and where some field fits: a choice of a plain value, or of one of those fields. */
export function otherControls(
  rule: FilterRule,
  actions: FilterActions,
  messages: FilterBuilderMessages,
): FilterControl[] {
  if (!rule.other && !canCompare(rule)) return [];
  const value = rule.other?.path ?? '';
  const fields = counterpartsOf(rule).map((each) => [fullPathOf(each), fieldText(each, messages)] as const);
  const labels = new Map([['', messages.value], ...fields]);
  if (!labels.has(value)) labels.set(value, otherText(rule, messages) ?? value);
  const choices = Array.from(labels, ([path, label]) => ({
    value: path,
    label,
    item: path ? { path } : undefined,
  }));
  return [
    select('other', messages.otherFieldLabel!, value, choices, (other) =>
      expressionActions(actions).setOther(rule.id, other),
    ),
  ];
}

const withNot = (name: string, negated: boolean): string => (negated ? `not ${name}` : name);

const BOTH = [false, true] as const;

export function groupControls(
  group: FilterGroup,
  actions: FilterActions,
  messages: FilterBuilderMessages,
): FilterControl[] {
  const { id, over, scope, combinator, negated } = group;
  // The `not` of a quantified group stands outside the quantifier, so it is no mode of the rules inside.
  const modes = (over ? [false] : BOTH).flatMap((not) =>
    (['and', 'or'] as const).map((each) => ({
      item: { combinator: each, negated: over ? negated : not },
      value: withNot(each, not),
      label: messages.combinators[each][not ? 1 : 0],
    })),
  );
  const mode = select(
    'combinator',
    messages.combinator,
    withNot(combinator, negated && !over),
    modes,
    (item) => actions.setCombinator(id, item.combinator, item.negated),
  );
  if (!over) return [mode];

  const relation = pathLabel(resolvePath(scope.relation, over.path).steps);
  const quantifiers = (negated ? BOTH : [false]).flatMap((not) =>
    QUANTIFIERS.map((quantifier) => ({
      item: { quantifier, not },
      value: withNot(quantifier, not),
      label: [not && messages.not, relation, messages.quantifiers[quantifier]].filter(Boolean).join(': '),
    })),
  );
  return [
    select('quantifier', messages.quantifier, withNot(over.quantifier, negated), quantifiers, (item) => {
      if (item.quantifier !== over.quantifier) actions.setQuantifier(id, item.quantifier);
      if (item.not !== negated) actions.setNegated(id, item.not);
    }),
    mode,
  ];
}
