import { sameData } from '../../base/data/same-data.js';
import { coded } from '../../base/text/codes.js';
import { paramsOf, withParams } from '../../base/url/query.js';
import { quoteOrdering, readTerm, splitOrdering, writeTerm } from '../../spec/check/ordering-terms.js';
import type { Ordering } from '../../spec/check/ordering.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { fromJson, toJson } from '../../spec/format/json.js';
import type { ExpressionSpec, Spec } from '../../spec/format/types.js';
import { askedPage } from '../pages/paginate.js';
import type { ColumnChoice } from './column-choice.js';

/** What the reader has chosen on a list screen. */
export interface ListState<Filter extends ExpressionSpec = Spec> {
  filter: Filter;
  search: string;
  ordering: Ordering;
  /** Set by a URL whose `ordering` has no `sort_as=shown`, which means the database's order. A new ordering ends it. */
  sortAs?: 'stored';
  page: number;
  pageSize: number;
  /** Where the server pages by cursor. */
  cursor?: string;
  /** The ids of the levels that the reader chose from ChangeList's `groupOptions`, outermost first. Without it, `groupBy` applies. */
  groupBy?: readonly string[];
  /** What the reader has done with ChangeList's `columnChoice`: column ids in order, with a minus before each hidden one. */
  columns?: ColumnChoice;
}

export interface UrlForm {
  /** Stands before each parameter's name. */
  prefix: string;
  /** What a missing parameter means. */
  defaults: ListState;
  /** A size that is not among these is ignored, so that a URL cannot ask for a million rows. */
  pageSizes: readonly number[];
  /** Whether the reader chooses the groups. Otherwise `group_by` is left to the app. */
  isGrouped?: boolean;
  /** Whether the reader chooses the columns. Otherwise `columns` is left to the app. */
  choosesColumns?: boolean;
}

// Ids are joined as the paths of an ordering are, with quotes where they need them.
const readIds = (text: string): string[] => splitOrdering(text).map((term) => readTerm(term).path);
const writeIds = (ids: readonly string[]): string =>
  quoteOrdering(ids.map((path) => writeTerm({ path, descending: false }))).join();

/** `damage` says why the filter could not be read. The state's filter is then its text, which no check accepts. */
export function readListState(
  url: string,
  { prefix, defaults, pageSizes, isGrouped, choosesColumns }: UrlForm,
): { state: ListState; damage?: SpecError } {
  const params = paramsOf(url);
  const get = (name: string): string | undefined => params.getAll(prefix + name).at(-1);
  const texts = params.getAll(`${prefix}filter`);
  const filter =
    texts.length > 1
      ? new SpecError(
          'The address has more than one filter.',
          [],
          coded('repeated_parameter', { name: 'filter' }),
        )
      : attempt(() => (texts[0] ? fromJson(texts[0]) : texts.length ? [] : defaults.filter));
  const damage = filter instanceof SpecError ? filter : undefined;
  const ordering = get('ordering');
  const isStored = ordering === undefined ? defaults.sortAs : ordering && get('sort_as') !== 'shown';
  const groups = isGrouped ? get('group_by') : undefined;
  const groupBy = groups === undefined ? defaults.groupBy : readIds(groups);
  const choice = choosesColumns ? get('columns') : undefined;
  const columns = choice === undefined ? defaults.columns : splitOrdering(choice);
  const state = {
    filter: (damage ? texts.join(' ') : filter) as Spec,
    search: get('search') ?? defaults.search,
    ordering: ordering === undefined ? defaults.ordering : splitOrdering(ordering),
    ...(isStored && { sortAs: 'stored' as const }),
    page: Math.min(Math.max(askedPage(get('page') ?? defaults.page), 1), 1e12),
    pageSize: pageSizes.find((size) => String(size) === get('page_size')) ?? defaults.pageSize,
    cursor: get('cursor') || undefined,
    ...(groupBy && { groupBy }),
    ...(columns && { columns }),
  };
  return { state, damage };
}

/** A link to a state, with the list protocol's names. Only what differs from the defaults is written. */
export function writeListState(
  url: string,
  state: ListState,
  { prefix, defaults, isGrouped, choosesColumns }: UrlForm,
): string {
  const { filter, search, ordering, sortAs, page, pageSize, cursor, groupBy, columns } = state;
  const changed = (name: keyof ListState, text: string | number | undefined): string | number | undefined =>
    sameData(state[name], defaults[name]) ? undefined : text;
  const isSorted = !sameData(ordering, defaults.ordering) || sortAs !== defaults.sortAs;
  return withParams(url, {
    [`${prefix}filter`]: changed('filter', typeof filter === 'string' ? filter : toJson(filter)),
    [`${prefix}search`]: changed('search', search),
    [`${prefix}ordering`]: isSorted ? quoteOrdering(ordering).join() : undefined,
    [`${prefix}sort_as`]: isSorted && ordering.length && !sortAs ? 'shown' : undefined,
    [`${prefix}page`]: changed('page', page),
    [`${prefix}page_size`]: changed('pageSize', pageSize),
    [`${prefix}cursor`]: cursor,
    ...(isGrouped && { [`${prefix}group_by`]: changed('groupBy', groupBy && writeIds(groupBy)) }),
    ...(choosesColumns && {
      [`${prefix}columns`]: changed('columns', columns && quoteOrdering(columns).join()),
    }),
  });
}

/** The state after a change. Another set of rows, or another order, starts at its first page. */
export function changeListState(state: ListState, change: Partial<ListState>): ListState {
  const keepsRows = Object.keys(change).join() === 'columns';
  const { groupBy, columns, ...next } = {
    ...state,
    ...(!keepsRows && { page: 1, cursor: undefined }),
    ...change,
  };
  if (change.ordering && !change.sortAs) delete next.sortAs;
  // In the order in which a URL is read, so that the same state compares as the same.
  return { ...next, ...(groupBy && { groupBy }), ...(columns && { columns }) };
}
