import { vocabulary, type Vocabulary } from '../../../core/backends/describe/vocabulary.js';
import type { Coded } from '../../../core/base/text/codes.js';
import type { SpecError } from '../../../core/spec/format/error.js';
import type { PeriodUnit } from '../../../core/spec/format/period.js';
import type { AggregateName, Combinator, Quantifier } from '../../../core/spec/format/types.js';
import type { Field } from '../../../core/spec/schema/types.js';
import { widgetMessages, type WidgetMessages } from '../../inputs/widgets/messages.js';
import { dragMessages, type DragMessages } from '../../shared/drag/types.js';
import { place, zoneMessages, withShared, type ZoneMessages } from '../../shared/messages.js';

type ByKind = Record<'rule' | 'group', string>;

export interface FilterBuilderMessages extends Vocabulary, WidgetMessages, DragMessages, ZoneMessages {
  /** Names the whole builder. */
  label: string;
  /** Shown while there is no rule. */
  empty: string;
  /** Stands before the first rule, where later ones have "and" or "or". */
  where: string;
  match: string;
  combinator: string;
  combinators: Record<Combinator, readonly [plain: string, negated: string]>;
  quantifier: string;
  quantifiers: Record<Quantifier, string>;
  /** The field picker's entries that start a quantified group. */
  quantifierOptions: Record<Quantifier, string>;
  /** The field picker's entries that lead to the totals of a relation. */
  totalOptions?: Record<Exclude<AggregateName, 'count'>, string>;
  /** The button that narrows a count or a total, and the heading of the rules that do. */
  addWhere?: string;
  onlyMatching?: string;
  /** The button that switches a value to another field, and that field's picker. */
  compareWithField?: string;
  otherFieldLabel?: string;
  /** Stands before the rules that the app has locked. */
  lockedRules?: string;
  /** In place of `empty`, under locked rules. */
  noOwnRules?: string;
  /** The editors that FilterBuilder fetches when it needs them did not come. */
  partsFailed?: string;
  /** Shown in a quantified group that has no rule. */
  anyRelatedRow: string;
  group: string;
  rule(field: string | undefined): string;
  field: string;
  chooseField: string;
  /** The field picker's entry that leaves a relation. */
  back(to: string | undefined): string;
  /** The field picker's entry for a relation's own key. */
  itself(relation: string): string;
  types: Record<Exclude<Field['type'], 'relation' | 'duration'>, string> & { duration?: string };
  part: string;
  /** A date, datetime or time with no part taken. */
  whole: Record<'date' | 'datetime' | 'time', string>;
  operator: string;
  value: string;
  from: string;
  to: string;
  /** The periods that take numbers. */
  periodForms: Record<'last' | 'next' | 'between', string>;
  periodLength: string;
  periodUnit: string;
  units: Record<PeriodUnit, string>;
  addRule: string;
  addGroup: string;
  clear: string;
  not: string;
  negate: ByKind;
  duplicate: ByKind;
  remove: ByKind;
  move: ByKind;
  /** Where a move would put a node. Groups are numbered from the top; the outermost has no number. */
  place(position: number, size: number, group: number | undefined): string;
  wrap: ByKind;
  wrapped: string;
  added: ByKind;
  duplicated: ByKind;
  removed: ByKind;
  cleared: string;
  undo: string;
  redo: string;
  done: Record<'undo' | 'redo', string>;
  /** Marks a loaded rule that does not fit the schema. */
  unusable: string;
  notApplied: string;
  /** Marks a rule that the server refused. */
  refused: string;
  /** Under a rule or text that a strict builder's app does not hold. */
  notAccepted?: string;
  needsField: string;
  needsValue: string;
  /** Under a rule whose list is empty. */
  emptyList: string;
  /** Under a negated rule that crosses a to-many relation. */
  noneRelated(relation: string): string;
  invalid: string;
  error(error: SpecError): string;
  startOver: string;
  /** @internal Words a problem that is no `Error`. It comes with a provider's `errors`. */
  errorText?(problem: Coded & { message: string }): string;
}

export type OwnFilterBuilderMessages = Omit<
  Required<FilterBuilderMessages>,
  | keyof (Vocabulary & WidgetMessages & DragMessages & ZoneMessages)
  | 'place'
  | 'notApplied'
  | 'types'
  | 'errorText'
> & { types: Required<FilterBuilderMessages['types']> };

export const ownFilterBuilderMessages: OwnFilterBuilderMessages = {
  label: 'Filter',
  empty: 'No rules yet, so every row matches.',
  where: 'where',
  match: 'Match',
  combinator: 'Combine rules',
  combinators: { and: ['all of these', 'not all of these'], or: ['any of these', 'none of these'] },
  quantifier: 'How many must match',
  quantifiers: { any: 'at least one matches', all: 'every one matches', none: 'none matches' },
  quantifierOptions: { any: 'At least one where…', all: 'Every one where…', none: 'None where…' },
  totalOptions: { sum: 'Total of…', avg: 'Average of…', min: 'Lowest of…', max: 'Highest of…' },
  addWhere: 'Where…',
  onlyMatching: 'Only those that match',
  compareWithField: 'Compare with another field',
  otherFieldLabel: 'Other field',
  lockedRules: 'Always applied',
  noOwnRules: 'No other rules yet.',
  partsFailed: 'Part of this filter could not be loaded. Check your connection and try again.',
  anyRelatedRow: 'No rules, so any related row counts.',
  group: 'Group',
  rule: (field) => (field ? `Rule: ${field}` : 'New rule'),
  field: 'Field',
  chooseField: 'Choose a field',
  back: (to) => (to ? `Back to ${to}` : 'Back to all fields'),
  itself: (relation) => `${relation} itself`,
  types: {
    text: 'text',
    integer: 'number',
    decimal: 'number',
    float: 'number',
    boolean: 'yes/no',
    date: 'date',
    datetime: 'date and time',
    time: 'time',
    country: 'country',
    duration: 'duration',
    ip: 'IP address',
    packed: 'numbers',
  },
  part: 'Part',
  whole: { date: 'date', datetime: 'exact time', time: 'time' },
  operator: 'Operator',
  value: 'Value',
  from: 'From',
  to: 'To',
  periodForms: { last: 'the last…', next: 'the next…', between: 'from now, between…' },
  periodLength: 'How many',
  periodUnit: 'Unit',
  units: { day: 'days', week: 'weeks', month: 'months', quarter: 'quarters', year: 'years' },
  addRule: 'Add rule',
  addGroup: 'Add group',
  clear: 'Clear',
  not: 'Not',
  negate: { rule: 'Not: negate rule', group: 'Not: negate group' },
  duplicate: { rule: 'Duplicate rule', group: 'Duplicate group' },
  remove: { rule: 'Remove rule', group: 'Remove group' },
  move: { rule: 'Move rule', group: 'Move group' },
  wrap: { rule: 'Wrap rule in a group', group: 'Wrap group in a group' },
  wrapped: 'Wrapped in a new group',
  added: { rule: 'Rule added', group: 'Group added' },
  duplicated: { rule: 'Rule duplicated', group: 'Group duplicated' },
  removed: { rule: 'Rule removed', group: 'Group removed' },
  cleared: 'Filter cleared',
  undo: 'Undo',
  redo: 'Redo',
  done: { undo: 'Undone', redo: 'Redone' },
  unusable: 'Cannot be used',
  refused: 'Refused',
  notAccepted: 'It has not been accepted.',
  needsField: 'It needs a field.',
  needsValue: 'It needs a value.',
  emptyList: 'The list is empty, so no value is in it.',
  noneRelated: (relation) => `Applies to every one of its ${relation}.`,
  invalid: 'This filter cannot be used as it is.',
  error: (error) => error.message,
  startOver: 'Discard it and start over',
};

export const filterBuilderMessages: FilterBuilderMessages = /* @__PURE__ */ withShared(
  { ...widgetMessages, ...dragMessages, ...zoneMessages, place, ...vocabulary },
  ownFilterBuilderMessages,
);
