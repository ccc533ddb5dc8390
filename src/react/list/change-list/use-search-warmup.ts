import { useEffect, useState } from 'react';
import { FEW_ROWS } from '../../../core/backends/columns/row-table.js';
import { inSlices } from '../../../core/base/data/in-slices.js';
import type { LocalList } from '../../../core/list/table/local-list.js';
import { prepareSearch } from '../../../core/list/table/search-rows.js';

/** Props for the search box. A long list reads its text while the box has the focus, ahead of the first key. */
export function useSearchWarmup(list: LocalList<unknown> | undefined): { onFocus(): void; onBlur(): void } {
  const [hasFocus, setFocus] = useState(false);
  const found = list?.searched?.set.table;
  const table = found && found.rows.length > FEW_ROWS ? found : undefined;
  const options = list?.request.options;
  useEffect(() => {
    if (!hasFocus || !table || !options) return;
    const controller = new AbortController();
    // The search itself reports whatever is wrong.
    inSlices(prepareSearch(table, options), controller.signal).catch(() => {});
    return () => controller.abort();
  }, [hasFocus, table, options]);
  return { onFocus: () => setFocus(true), onBlur: () => setFocus(false) };
}
