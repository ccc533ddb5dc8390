import { countOnes } from '../../backends/columns/bitmap.js';
import { orderOf, rowsInOrder, type RowOrder } from '../../backends/columns/order.js';
import { rowsIn, RowTable, type RowSet } from '../../backends/columns/row-table.js';
import { narrow, testRows, type SelectOptions } from '../../backends/columns/select.js';
import { sameRows } from '../../base/data/same-rows.js';
import { toError } from '../../base/data/to-error.js';
import { shared, type Work } from '../../base/data/work.js';
import type { Spec } from '../../spec/format/types.js';
import { pageAmong } from './local-page.js';
import type { ListPage, ListQuery } from './query.js';
import { searchRows, type RowSearchOptions } from './search-rows.js';

/** Neither the locked rules nor the filter may have relative dates. */
export interface LocalRequest {
  query: ListQuery;
  locked: Spec | undefined;
  options: SelectOptions & RowSearchOptions;
}

/** Some of a list's rows. They are put into an array only for whoever needs one. */
export interface ListedRows<Row> {
  set: RowSet;
  order: RowOrder | undefined;
  /** In the order of the source. */
  unsorted(): Work<readonly Row[]>;
  /** In the list's order, which for many rows is slow. */
  sorted(): Work<readonly Row[]>;
  /** Only those that pass a test, in the list's order. */
  pick(test: (row: object) => boolean): Work<readonly Row[]>;
}

export interface LocalList<Row> {
  /** What the locked rules and the search leave for the filter to choose from. */
  searched?: ListedRows<Row>;
  matches?: ListedRows<Row>;
  page?: ListPage<Row>;
  error?: Error;
  request: LocalRequest;
}

/** The page that a request selects. A stage that is as before gives the very set that it gave before. */
export function* localList<Row extends object>(
  table: RowTable<Row>,
  request: LocalRequest,
): Work<LocalList<Row>> {
  const { query, locked = [], options } = request;
  const { search = '', filter = [], ordering = [], sortAs } = query;
  const { allowRegex, allowExpressions, locale, timeZone, searchFields, isNamed, shown, ignoreAccents } =
    options;
  const ofAllowed = [locked, allowRegex, allowExpressions, timeZone];
  const ofOrder = [ofAllowed, ordering, sortAs, locale];
  const ofSearched = [ofAllowed, search, searchFields, isNamed, shown, ignoreAccents, locale];
  const ofMatches = [ofSearched, filter];
  const bytes = table.all.members.byteLength;

  function listed(set: RowSet<Row>, order: RowOrder | undefined): ListedRows<Row> {
    const unsorted = shared(rowsIn(set));
    return {
      set,
      order,
      unsorted,
      sorted: order ? shared(rowsInOrder(set, order, 0, Infinity)) : unsorted,
      *pick(test) {
        const picked = { table, members: yield* testRows(set, test) };
        return yield* order ? rowsInOrder(picked, order, 0, Infinity) : rowsIn(picked);
      },
    };
  }

  let searched: ListedRows<Row> | undefined;
  try {
    const allowed = yield* table.remember(['allowed', ofAllowed], bytes, () =>
      narrow(table.all, locked, options),
    );
    // It holds an index, and up to a key, for each row.
    const order = ordering.length
      ? yield* table.remember(['order', ofOrder], table.rows.length * (4 + 8 * ordering.length), () =>
          orderOf(allowed, ordering, { ...options, sortAs }),
        )
      : undefined;
    const found = yield* table.remember(['searched', ofSearched], bytes, () =>
      searchRows(allowed, search, options),
    );
    searched = listed(found, order);
    const matches = yield* table.remember(['matches', ofMatches], bytes, () =>
      narrow(found, filter, options),
    );
    const { first, end, ...page } = pageAmong(countOnes(matches.members), query);
    const rows = yield* rowsInOrder(matches, order, first, end);
    return { request, searched, matches: listed(matches, order), page: { rows, ...page } };
  } catch (thrown) {
    return { request, searched, error: toError(thrown) };
  }
}

/** What a list's request matches among the rows as they are now. What is on screen may be behind them. */
export function* currentMatches<Row extends object>(
  { matches, request }: LocalList<Row>,
  rows: readonly Row[],
): Work<ListedRows<Row>> {
  const table = matches?.set.table;
  if (table && sameRows(table.rows, rows) && (yield* table.isCurrent())) return matches;
  const list = yield* localList(new RowTable(rows, request.options.schema), request);
  if (!list.matches) throw list.error;
  return list.matches;
}
