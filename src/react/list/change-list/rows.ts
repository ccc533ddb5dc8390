import type { ListPage } from '../../../core/list/table/query.js';

/** What a list has to show, from either kind of source. */
export interface Rows<Row> {
  /** While `isLoading`, it is still the page from before, if there was one. */
  page: ListPage<Row> | undefined;
  isLoading: boolean;
  error: Error | undefined;
  /** Undefined where trying again cannot help. */
  retry: (() => void) | undefined;
  /** For rows in memory: those that the locked rules and the search leave for the filter to choose from. */
  searched?: readonly Row[];
}
