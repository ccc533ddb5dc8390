import type { ScalarType } from '../values/value-types.js';

/** What should have stood in place of a value. */
export type ExpectedValue =
  ScalarType | 'country' | 'duration' | 'ip' | 'packed' | 'list' | 'pair' | 'period' | 'pattern';

/** What should have come next in query text. */
export type ExpectedToken =
  'field' | 'relation' | 'operator' | 'value' | 'list' | 'period' | 'unit' | 'count';

type None = Record<never, never>;

/**
 * Every code of an error or a note, with its params, which are plain JSON. A code is what went wrong as a reader
 * would say it, so one may stand for several messages. The Django companion sends the same codes.
 * `near` is a known name that is close to the one written, and `limit` is the most that is allowed.
 */
export interface ErrorParams {
  // Specs and orderings
  unknown_field: { name: string; near?: string };
  unknown_lookup: { name: string; near?: string };
  /** `name` is no date part of the field at `path`. */
  unknown_part: { name: string; path: string };
  /** A quantifier, or "has all of", on what is not a to-many relation. */
  not_to_many: { path: string };
  /** `clause` is JSON text, cut short. */
  invalid_clause: { clause: string };
  lookup_not_allowed: { lookup: string; path: string };
  /** `value` is JSON text, cut short. */
  invalid_value: { value: string; path?: string; expected?: ExpectedValue };
  /** The ends are text, since they may pass what a number holds exactly. */
  value_out_of_range: { value: string; path: string; min: string; max: string };
  /** A comparison or an aggregate, without `allowExpressions`. */
  expressions_off: None;
  cannot_compare: { path: string; other: string };
  /** `aggregate` is count, sum, avg, min or max. */
  cannot_aggregate: { aggregate: string; path: string };
  too_deep: { limit: number };
  too_many_rules: { limit: number };
  /** An edit would pass a builder's `maxDepth` or `maxRules`. */
  depth_limit: { limit: number };
  rule_limit: { limit: number };
  too_many_values: { limit: number };
  /** A path, a value or the whole filter has too many characters. */
  too_long: None;
  /** It would take too many joins, subqueries or parameters, or too much time. */
  too_complex: None;
  /** The text or the request holds no filter at all. */
  unreadable_filter: None;
  /** The text was read in the wrong encoding. */
  damaged_text: None;
  repeated_parameter: { name: string };
  /** A valid filter that this server, list or database cannot run. */
  unsupported_filter: None;
  cannot_search: None;
  /** Without `path`, the list takes no such ordering at all. */
  cannot_sort: { path?: string };
  too_many_sort_fields: { limit: number };
  /** The ask is not well formed. */
  invalid_tally: None;
  /** The server does not offer to group by this field, or to total it. */
  cannot_tally: { path: string };
  unknown_time_zone: { name: string };
  /** Combining saved filters would change what the rules on a relation mean. */
  cannot_combine: { path: string };
  /** Leaving out the rows of a filter that has no rules. */
  nothing_left: None;
  /** The program is at fault, and not what the reader gave. */
  bad_setup: None;

  // Query text. `found` is missing where the text stops too soon.
  expected_token: { expected: ExpectedToken; found?: string; near?: string };
  /** `words` are the query language's own, such as `and` or `)`. */
  expected_word: { words: readonly string[]; found?: string; near?: string };
  unclosed_bracket: None;
  unopened_bracket: None;
  unclosed_quote: None;
  not_a_choice: { text: string; near?: string };
  /** A comma or a point in `text` can be read in two ways. */
  ambiguous_number: { text: string };
  null_not_allowed: None;
  quantifiers_off: None;
  relative_dates_off: None;
  whole_days_off: None;
  mixed_units: None;
  period_too_far: None;
  backwards_range: None;
  unfinished_rule: None;

  // Imports
  /** The rule that stands in a draft for one that was not carried over. */
  not_imported: { name: string };
  /** No spec can say it. */
  no_equivalent: None;
  /** Its meaning depends on code that the import cannot see. */
  ambiguous_rule: None;
  ignored_not_a_filter: None;
  ignored_no_value: None;
  ignored_turned_off: None;

  // Notes of `inferSchema`
  column_left_out: { path: string };
  /** A few cells keep a column from being numbers or dates. `cells` has the first three of `count`. */
  column_misfits: { path: string; cells: readonly string[]; count: number };
  column_mixed_formats: { path: string; cells: readonly string[] };
  column_unknown_months: { path: string; cell: string };
  column_day_or_month: { path: string; cell: string; readAs: string };
  column_short_years: { path: string; cell: string; readAs: string };
  column_decimal_mark: { path: string; cell: string; readAs: string };

  // Requests and rows
  network_failed: None;
  bad_reply: None;
  /** `detail` is the server's own text, or empty. */
  http_status: { status: number; detail: string };
  /** A row does not hold at `path` what the schema says. */
  unreadable_row: { path: string };

  // Actions and exports
  invalid_selection: None;
  /** The selection no longer has the number of rows that the reader saw. Nothing was done. */
  selection_changed: { expected: number; found: number };
  selection_too_large: { limit: number };
  export_too_large: { limit: number };
  export_incomplete: None;
}

export type ErrorCode = keyof ErrorParams;

/** The codes that have no params. */
export type BareCode = {
  [Code in ErrorCode]: keyof ErrorParams[Code] extends never ? Code : never;
}[ErrorCode];

/** What went wrong, apart from any language. An app's own errors, and a newer server's, may have other codes. */
export interface Coded {
  readonly code?: ErrorCode | (string & {});
  readonly params?: Readonly<Record<string, unknown>>;
}

/** Checks a code against its params. */
export const coded = <Code extends ErrorCode>(
  code: Code,
  ...[params]: Code extends BareCode ? [] : [ErrorParams[Code]]
): Required<Coded> => ({ code, params: params ?? {} });
