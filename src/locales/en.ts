import { sentences } from '../core/backends/describe/describe.js';
import { vocabulary } from '../core/backends/describe/vocabulary.js';
import type { ExpectedToken, ExpectedValue } from '../core/base/text/codes.js';
import type { ErrorMessages } from '../core/base/text/error-text.js';
import { numberedParts } from '../core/list/outline/by-date.js';
import { notOfType } from '../core/spec/field-types/define-field-type.js';
import { typingMessages } from '../core/spec/field-types/duration-entry.js';
import type { LocaleMessages } from '../react/app/provider/locale-messages.js';
import { panelMessages } from '../react/debug/messages.js';
import { summaryMessages } from '../react/debug/summary-messages.js';
import { ownFilterBuilderMessages } from '../react/filter/builder/messages.js';
import { chipsMessages } from '../react/filter/chips/messages.js';
import { editorMessages } from '../react/filter/editor/messages.js';
import { explanationMessages } from '../react/filter/insights/explanation-messages.js';
import { ownFilterInsightsMessages } from '../react/filter/insights/messages.js';
import { ownSavedFiltersMessages } from '../react/filter/saved/messages.js';
import { ownFilterTextMessages } from '../react/filter/text/messages.js';
import { ownAutoCompleteMessages } from '../react/inputs/auto-complete/messages.js';
import { fieldTypeMessages } from '../react/inputs/field-types/messages.js';
import { widgetMessages } from '../react/inputs/widgets/messages.js';
import { ownActionBarMessages } from '../react/list/actions/messages.js';
import { ownChangeListMessages } from '../react/list/change-list/messages.js';
import { ownColumnPickerMessages } from '../react/list/column-picker/messages.js';
import { exportButtonMessages } from '../react/list/export/messages.js';
import { ownFacetsMessages } from '../react/list/facets/messages.js';
import { breakdownPickerMessages } from '../react/list/outliner/breakdown-messages.js';
import { ownOutlinerMessages } from '../react/list/outliner/messages.js';
import { diggMessages } from '../react/list/paginator/digg-messages.js';
import { nameMessages } from '../react/list/paginator/name-messages.js';
import { ownResourceListMessages } from '../react/list/resource/messages.js';
import { savedViewsMessages } from '../react/list/saved-views/messages.js';
import { ownAutoFormMessages } from '../react/records/auto-form/messages.js';
import { ownSortableListMessages } from '../react/records/sortable-list/messages.js';
import { hitCountMessages } from '../react/search/messages.js';
import { dragMessages } from '../react/shared/drag/types.js';
import { dismissMessages, place, zoneMessages } from '../react/shared/messages.js';
import { quoteWith, say } from './grammar.js';

const q = quoteWith('“', '”');
const meant = (near?: string): string | undefined => near && `Did you mean ${q(near)}?`;
const instead = (found?: string): string => (found === undefined ? '' : `, but found ${q(found)}`);

const VALUES: Record<ExpectedValue, string> = {
  text: 'Enter text.',
  integer: 'Enter a whole number.',
  decimal: 'Enter a number.',
  float: 'Enter a number.',
  boolean: 'Enter true or false.',
  date: 'Enter a date as YYYY-MM-DD.',
  datetime: 'Enter a date and time as YYYY-MM-DDTHH:MM.',
  time: 'Enter a time as HH:MM.',
  country: 'Enter a country code.',
  duration: 'Enter a length of time, such as 1:30:00.',
  ip: 'Enter an IP address or a network.',
  packed: 'Enter a whole number that the field can hold.',
  list: 'Enter a list of values.',
  pair: 'Enter a lowest and a highest value.',
  period: 'Enter a valid period.',
  pattern: 'Enter a valid regular expression.',
};

const TOKENS: Record<ExpectedToken, string> = {
  field: 'a field',
  relation: 'a relation with several rows',
  operator: 'an operator, such as = or >',
  value: 'a value',
  list: 'a list in brackets, such as (1, 2)',
  period: 'a period, such as today or last 7 days',
  unit: 'a unit, such as days or months',
  count: 'a count of 1 or more',
};

/** For the reader of a screen. An error's own `message` has more detail, for a programmer. */
const errors: ErrorMessages = {
  unknown_field: ({ name, near }) => say(`There is no field ${q(name)}.`, meant(near)),
  unknown_lookup: ({ name, near }) => say(`There is no operator ${q(name)}.`, meant(near)),
  unknown_part: ({ name, path }) => `The field ${q(path)} has no part ${q(name)}.`,
  not_to_many: ({ path }) => `${q(path)} is not a relation with several rows. Use a plain rule.`,
  invalid_clause: ({ clause }) => `${clause} is not a valid rule.`,
  lookup_not_allowed: ({ path }) => `This operator cannot be used on ${q(path)}.`,
  invalid_value: ({ value, path, expected }) =>
    say(`${value} does not fit ${path ? q(path) : 'this field'}.`, expected && VALUES[expected]),
  value_out_of_range: ({ value, path, min, max }) =>
    `${value} does not fit ${q(path)}. Enter a number from ${min} to ${max}.`,
  expressions_off: () => 'This filter cannot compare two fields, or count and total related rows.',
  cannot_compare: ({ path, other }) => `${q(path)} cannot be compared with ${q(other)}.`,
  cannot_aggregate: ({ path }) => `This count or total cannot be taken of ${q(path)}.`,
  too_deep: ({ limit }) => `The filter is nested more than ${limit} levels deep.`,
  too_many_rules: ({ limit }) => `The filter has more than ${limit} rules.`,
  depth_limit: ({ limit }) =>
    limit > 1 ? `This filter takes at most ${limit} levels of groups.` : 'This filter takes no groups.',
  rule_limit: ({ limit }) => `This filter takes at most ${limit} ${limit > 1 ? 'rules' : 'rule'}.`,
  too_many_values: ({ limit }) => `A list holds at most ${limit} values.`,
  too_long: () => 'The filter is too long. Shorten it.',
  too_complex: () => 'The filter is too complex. Take some rules out.',
  unreadable_filter: () => 'The filter cannot be read.',
  damaged_text: () => 'The text has a damaged character. Type it again, or save the text as UTF-8.',
  repeated_parameter: ({ name }) => `The address has ${q(name)} more than once.`,
  unsupported_filter: () => 'This list does not support such a filter.',
  cannot_search: () => 'This list cannot be searched.',
  cannot_sort: ({ path }) => `Rows cannot be sorted ${path ? `by ${q(path)}` : 'that way'}.`,
  too_many_sort_fields: ({ limit }) => `Rows can be sorted by at most ${limit} fields.`,
  invalid_tally: () => 'The rows cannot be counted in this way.',
  cannot_tally: ({ path }) => `This list cannot group by or total ${q(path)}.`,
  unknown_time_zone: ({ name }) => `There is no time zone ${q(name)}.`,
  cannot_combine: ({ path }) => `Combined, the rules on ${q(path)} would change their meaning.`,
  nothing_left: () => 'A filter with no rules selects every row, so none would be left.',
  bad_setup: () => 'The app is not set up for this. Tell its administrator.',

  expected_token: ({ expected, found, near }) =>
    say(`Expected ${TOKENS[expected]}${instead(found)}.`, meant(near)),
  expected_word: ({ words, found, near }) =>
    say(`Expected ${words.map(q).join(' or ')}${instead(found)}.`, meant(near)),
  unclosed_bracket: () => 'This bracket is never closed.',
  unopened_bracket: () => 'This bracket was never opened.',
  unclosed_quote: () => 'This quote is never closed.',
  not_a_choice: ({ text, near }) => say(`${q(text)} is not one of the choices.`, meant(near)),
  ambiguous_number: ({ text }) =>
    `${q(text)} can be read in two ways. Write numbers with a decimal point and no thousands marks, and a space after each comma in a list.`,
  null_not_allowed: () => 'Write “is null” to ask for empty values.',
  quantifiers_off: () => 'This filter cannot ask for any, all or no related rows.',
  relative_dates_off: () => 'This filter takes only fixed dates, such as 2024-01-31.',
  whole_days_off: () => 'This field cannot be asked for a whole day. Add a time, such as T00:00.',
  mixed_units: () => 'Count both ends of the period in one unit.',
  period_too_far: () => 'This period reaches too far.',
  backwards_range: () => 'This range ends before it starts. Swap its ends.',
  unfinished_rule: () => 'The rule lacks a value.',

  not_imported: ({ name }) => `The rule on ${q(name)} could not be imported.`,
  no_equivalent: () => 'A filter here cannot say this.',
  ambiguous_rule: () => 'What this means is not certain, so it was not imported.',
  ignored_not_a_filter: () => 'It does not filter rows.',
  ignored_no_value: () => 'It has no value to filter by.',
  ignored_turned_off: () => 'It is turned off.',

  column_left_out: ({ path }) => `The column ${q(path)} is left out, since its cells fit no one type.`,
  column_misfits: ({ path, cells }) =>
    `The column ${q(path)} is read as text, since some cells are unlike the others: ${cells.map(q).join(', ')}.`,
  column_mixed_formats: ({ path, cells }) =>
    `The column ${q(path)} is read as text, since its cells are written in different ways: ${cells.map(q).join(', ')}.`,
  column_unknown_months: ({ path, cell }) =>
    `The column ${q(path)} is read as text, since ${q(cell)} is no date in this language.`,
  column_day_or_month: ({ path, cell, readAs }) =>
    `In the column ${q(path)}, the day or the month could come first. ${q(cell)} is read as ${readAs}.`,
  column_short_years: ({ path, cell, readAs }) =>
    `The column ${q(path)} has years of two digits. ${q(cell)} is read as ${readAs}.`,
  column_decimal_mark: ({ path, cell, readAs }) =>
    `The column ${q(path)} could have a decimal point or a decimal comma. ${q(cell)} is read as ${readAs}.`,

  network_failed: () => 'The server could not be reached.',
  bad_reply: () => 'The server gave an unexpected reply. You may need to sign in again.',
  http_status: ({ status, detail }) => say(`The server answered with status ${status}.`, detail),
  unreadable_row: ({ path }) => `A row holds data that cannot be read in ${q(path)}.`,
  invalid_selection: () => 'The selection cannot be read.',
  selection_changed: ({ expected, found }) =>
    `The list has changed: the selection now holds ${found}, not ${expected}. Nothing was done.`,
  selection_too_large: ({ limit }) => `This action takes at most ${limit} rows at once.`,
  export_too_large: ({ limit }) => `An export holds at most ${limit} rows. Narrow the filter.`,
  export_incomplete: () => 'The export broke off before its end.',
};

/** A table without its empty slot for another table's overrides. */
const without = <Table extends object, Key extends keyof Table>(table: Table, key: Key): Omit<Table, Key> =>
  Object.fromEntries(Object.entries(table).filter(([name]) => name !== key)) as Omit<Table, Key>;

/** English, whole: the starting point for a translation. */
const en: LocaleMessages = {
  common: {
    ...without(widgetMessages, 'autoComplete'),
    ...typingMessages,
    notOfType,
    ...dismissMessages,
    ...dragMessages,
    ...zoneMessages,
    place,
  },
  rules: { ...vocabulary, ...sentences, through: vocabulary.and } as LocaleMessages['rules'],
  errors,
  actionBar: ownActionBarMessages,
  autoComplete: ownAutoCompleteMessages,
  autoForm: ownAutoFormMessages,
  breakdownPicker: breakdownPickerMessages,
  changeList: ownChangeListMessages,
  columnPicker: ownColumnPickerMessages,
  diggPaginator: diggMessages,
  explanation: without(explanationMessages, 'sentences'),
  exportButton: exportButtonMessages,
  facets: ownFacetsMessages,
  fieldTypes: fieldTypeMessages,
  filterBuilder: ownFilterBuilderMessages,
  filterChips: without(chipsMessages, 'sentences'),
  filterEditor: editorMessages,
  filterInsights: ownFilterInsightsMessages,
  filterText: ownFilterTextMessages,
  hitCount: hitCountMessages,
  namePaginator: nameMessages,
  outliner: { ...ownOutlinerMessages, ...numberedParts },
  resourceList: ownResourceListMessages,
  savedFilters: ownSavedFiltersMessages,
  savedViews: savedViewsMessages,
  sortableList: ownSortableListMessages,
  sqlDebugPanel: panelMessages,
  sqlSummary: summaryMessages,
};

export default en;
