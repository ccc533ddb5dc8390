import { coded } from '../../../core/base/text/codes.js';
import type { Batches } from '../../../core/list/export/write-file.js';
import { selectedRows } from '../../../core/list/selection/choose.js';
import { selectionSize, type Selection } from '../../../core/list/table/selection.js';
import { onlySelected, walkPages } from '../../../core/server/export/walk-pages.js';
import { ResourceError } from '../../../core/server/http/errors.js';
import type { ListDescription } from '../../../core/server/resource/description.js';
import { rowsInMemory } from '../actions/rows-in-memory.js';
import type { ShownQuery } from '../actions/shown-query.js';
import type { ChangeListState } from '../change-list/use-change-list.js';

interface Wanted {
  /** Undefined for all the rows of `query`. */
  selection: Selection | undefined;
  query: ShownQuery;
  idField: string;
  /** Set where the server streams exports. */
  offer: ListDescription['export'];
  signal: AbortSignal;
}

export const exactCount = <Row>({ page }: ChangeListState<Row>): number | undefined =>
  page?.estimated ? undefined : page?.count;

/** The rows to export, in the list's order: from memory, from the server's stream, or else page by page. */
export async function batchesOf<Row extends object>(
  list: ChangeListState<Row>,
  { selection, query, idField, offer, signal }: Wanted,
): Promise<Batches> {
  const { resource, page } = list;
  if (!resource) return [await rowsInMemory(list, selection, idField, signal)];
  const order = { ordering: list.query?.ordering, sortAs: list.query?.sortAs };
  if (offer && resource.exportRows) {
    const limit = offer.maxRows;
    if (((selection ? selectionSize(selection) : exactCount(list)) ?? 0) > limit)
      throw new ResourceError(`An export holds at most ${limit} rows.`, coded('export_too_large', { limit }));
    return resource.exportRows({ ...order, ...(selection ? { selection } : { query }) }, { signal });
  }
  const onPage = selection && 'keys' in selection && selectedRows(selection, page?.rows ?? [], idField);
  if (onPage) return [onPage];
  const pages = walkPages(resource, { ...query, ...order }, { idField, signal });
  return selection ? onlySelected(pages, selection, idField) : pages;
}
