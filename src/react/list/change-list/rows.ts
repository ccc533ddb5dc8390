import type { LocalList } from '../../../core/list/table/local-list.js';
import type { ListPage, ListQuery } from '../../../core/list/table/query.js';
import type { Spec } from '../../../core/spec/format/types.js';

/** What a list has to show, from either kind of source. */
export interface Rows<Row> {
  /** While `isLoading`, it is still the page from before, if there was one. */
  page: ListPage<Row> | undefined;
  isLoading: boolean;
  error: Error | undefined;
  /** Undefined where trying again cannot help. */
  retry: (() => void) | undefined;
  /** For rows in memory: those that the locked rules and the search leave for the filter to choose from. Reading it sorts them all. */
  searched?: readonly Row[];
  /** For rows in memory: the stages on the way to `page`. @internal */
  inMemory?: LocalList<Row> | undefined;
  /** What a server is being asked. While typing goes on, that is not the current state. @internal */
  settled?: { query: ListQuery | undefined; isCurrent: boolean };
  /** The filter that a server was sent for `page`, where its relative dates were fixed only then. @internal */
  fixedFilter?: Spec;
  /** Whether `page` is being loaded again. @internal */
  isRefreshing?: boolean;
}
