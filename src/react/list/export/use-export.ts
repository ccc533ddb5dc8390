import { useEffect, useRef, useState } from 'react';
import { toError } from '../../../core/base/data/to-error.js';
import type { ExportOptions } from '../../../core/list/export/file-columns.js';
import type { ExportFormat } from '../../../core/list/export/formats.js';
import { writeFile } from '../../../core/list/export/write-file.js';
import { isRowsChanged } from '../../../core/server/export/rows-changed.js';
import { HttpError, ReplyError } from '../../../core/server/http/errors.js';
import type { ListDescription } from '../../../core/server/resource/description.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { useErrorHandler } from '../../server/error-handlers.js';
import { useCacheEra, useClient } from '../../server/use-client.js';
import { useDescription } from '../../server/use-description.js';
import { keyOf } from '../../server/use-resource-queries.js';
import { useLocale } from '../../shared/defaults.js';
import { useResetKey } from '../../shared/primitives/use-reset-key.js';
import { shownQuery } from '../actions/shown-query.js';
import type { SelectionState } from '../actions/use-selection.js';
import { fetchNames } from '../change-list/names-query.js';
import type { ChangeListState } from '../change-list/use-change-list.js';
import { batchesOf, exactCount } from './batches.js';
import { saveFile } from './save-file.js';

export interface UseExportOptions<Row, Filter extends ExpressionSpec = Spec> extends Pick<
  ExportOptions,
  'columns'
> {
  /** From `useSelection`, so that only those rows can be exported. */
  selection?: SelectionState<Row, Filter>;
  /** The member by which a row that comes on two pages is noticed. @default the selection's, or 'id' */
  idField?: string;
  /** Without its ending. @default 'export' */
  fileName?: string;
  /** Takes the whole file. @default the browser downloads it */
  onSave?: (file: Blob, name: string) => void | Promise<void>;
  /** Decides a CSV file's separator and decimal mark. @default the provider's, or the page's language */
  locale?: string;
}

export type ExportOutcome =
  | { status: 'idle' }
  | { status: 'running'; done: number; total: number | undefined }
  | { status: 'done'; count: number }
  | { status: 'failed'; error: Error };

export interface ExportState {
  /** False with no rows, and while those on screen are not those of the list's state. */
  canStart: boolean;
  outcome: ExportOutcome;
  /** Saves a file once it is whole. While an export runs, it does nothing. */
  start(format: ExportFormat, rows?: 'matching' | 'selected'): Promise<ExportOutcome>;
  /** Stops an export, which then saves nothing, and forgets the outcome. */
  cancel(): void;
}

const IDLE: ExportOutcome = { status: 'idle' };
const PROGRESS_MS = 100;

/** ExportButton without its markup. `list` is what `useChangeList` gives. */
export function useExport<Row extends object, Filter extends ExpressionSpec = Spec>(
  list: ChangeListState<Row, Filter>,
  options?: UseExportOptions<Row, Filter>,
): ExportState;
export function useExport<Row extends object>(
  list: ChangeListState<Row>,
  options: UseExportOptions<Row> = {},
): ExportState {
  const { columns, selection, idField = selection?.idField ?? 'id' } = options;
  const { fileName = 'export', onSave = saveFile } = options;
  const { resource, schema, timeZone } = list;
  const locale = useLocale(options.locale);
  const client = useClient();
  const handleError = useErrorHandler();
  const description = useDescription(resource, false);
  const [outcome, setOutcome] = useState(IDLE);

  const running = useRef<AbortController>(undefined);
  function cancel(): void {
    running.current?.abort();
    running.current = undefined;
    setOutcome(IDLE);
  }
  useEffect(() => () => running.current?.abort(), []);
  // One user's rows must not be saved for the next.
  useResetKey(useCacheEra(), cancel);

  async function serversOffer(): Promise<ListDescription['export']> {
    if (!resource?.exportRows || !resource.describe) return undefined;
    const { data, error } = description.data ? description : await description.refetch();
    const hasNone = error instanceof ReplyError || (error instanceof HttpError && error.status < 500);
    if (!data && error && !hasNone) throw error;
    return data?.export;
  }

  const query = list.page?.rows.length ? shownQuery(list) : undefined;
  async function start(format: ExportFormat, rows = 'matching'): Promise<ExportOutcome> {
    const chosen = rows === 'selected' ? selection : undefined;
    if (!query || running.current || (rows === 'selected' && !chosen?.count)) return IDLE;
    const { signal } = (running.current = new AbortController());
    const total = chosen ? chosen.count : exactCount(list);
    let shownAt = -Infinity;
    function onProgress(done: number): void {
      if (signal.aborted || performance.now() < shownAt + PROGRESS_MS) return;
      shownAt = performance.now();
      setOutcome({ status: 'running', done, total });
    }
    onProgress(0);

    let result: ExportOutcome;
    try {
      const offer = await serversOffer();
      const batches = await batchesOf(list, { selection: chosen?.value, query, idField, offer, signal });
      const { file, count } = await writeFile(batches, {
        schema: schema!,
        columns,
        locale,
        timeZone,
        format,
        signal,
        onProgress,
        fetchNames: (relation, keys) => fetchNames(relation, keys, signal),
      });
      await onSave(file, `${fileName}.${format}`);
      result = { status: 'done', count };
    } catch (error) {
      result = { status: 'failed', error: toError(error) };
    }
    if (signal.aborted) return IDLE;
    running.current = undefined;
    setOutcome(result);
    if (result.status !== 'failed') return result;
    if (!isRowsChanged(result.error)) handleError(result.error);
    else if (chosen && result.error instanceof HttpError) chosen.drop();
    else if (resource) void client.invalidateQueries({ queryKey: keyOf(resource) });
    return result;
  }

  return { canStart: query !== undefined, outcome, start, cancel };
}
