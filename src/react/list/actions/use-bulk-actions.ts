import { useRef, useState } from 'react';
import { toError } from '../../../core/base/data/to-error.js';
import type { Selection } from '../../../core/list/table/selection.js';
import type { FormRecord } from '../../../core/records/form/types.js';
import { isRowsChanged, requireSelected } from '../../../core/server/export/rows-changed.js';
import { HttpError, NetworkError, ReplyError } from '../../../core/server/http/errors.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { useErrorHandler } from '../../server/error-handlers.js';
import { useCacheEra } from '../../server/use-client.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useResetKey } from '../../shared/primitives/use-reset-key.js';
import type { BulkAction, BulkActions } from './types.js';
import { useOfferedActions } from './use-offered-actions.js';
import type { SelectionState } from './use-selection.js';

/** How the last action went. After `unknown`, it may or may not have been done. */
export type BulkActionOutcome =
  | { status: 'idle' }
  | { status: 'running'; label: string; done?: number; total?: number }
  | { status: 'done'; label: string; count: number; message?: string }
  | { status: 'failed' | 'unknown'; label: string; error: Error };

export interface BulkActionsState<Row, Filter extends ExpressionSpec = Spec> {
  actions: readonly BulkAction<Row, Filter>[];
  /** Why the server's actions are not among them. */
  failure: { error: Error; retry(): void } | undefined;
  /** False with no rows selected, while one runs, and for all that match while the filter is pending. */
  canRun: boolean;
  /** The action that waits for `confirm` or `cancel`. It stops waiting if the selection changes. */
  asking: BulkAction<Row, Filter> | undefined;
  outcome: BulkActionOutcome;
  /** Runs an action, or else starts asking. */
  start(action: BulkAction<Row, Filter>): void;
  /** Runs the action that is waiting. It rejects only where the server refuses one that has `fields`, and then goes on asking. */
  confirm(data?: FormRecord): Promise<void>;
  cancel(): void;
}

const IDLE: BulkActionOutcome = { status: 'idle' };

const mayHaveRun = (error: unknown): boolean =>
  error instanceof NetworkError ||
  error instanceof ReplyError ||
  (error instanceof HttpError && error.status >= 500);

/** The server did nothing, and the same rows may be tried again. */
const isRefusal = (error: unknown): boolean =>
  error instanceof HttpError && !mayHaveRun(error) && !isRowsChanged(error);

/** ActionBar without its markup: asks, runs an action once, and refreshes the list. */
export function useBulkActions<Row extends object, Filter extends ExpressionSpec = Spec>(
  selection: SelectionState<Row, Filter>,
  actions: BulkActions<Row, Filter>,
): BulkActionsState<Row, Filter>;
export function useBulkActions<Row extends object>(
  selection: SelectionState<Row>,
  wanted: BulkActions<Row>,
): BulkActionsState<Row> {
  const { list, value, count, isFilterPending } = selection;
  const offered = useOfferedActions(list.resource, wanted);
  const [outcome, setOutcome] = useState(IDLE);
  const [question, setQuestion] = useState<{ action: BulkAction<Row>; about: Selection }>();
  if (question && question.about !== value) setQuestion(undefined);

  const isRunning = useRef(false);
  const forget = (): void => setOutcome((old) => (old.status === 'running' ? old : IDLE));
  useResetKey(value, () => count > 0 && forget());
  useResetKey(`${useCacheEra()} ${list.resource?.key}`, forget);

  const canRun = count > 0 && outcome.status !== 'running' && !(isFilterPending && 'query' in value);
  const latest = useLatest(selection);
  const handleError = useErrorHandler();

  function fail({ label }: BulkAction<Row>, error: Error): void {
    if (isRowsChanged(error)) {
      setOutcome(IDLE);
      return latest.current.drop();
    }
    // With the selection gone, a second try cannot do it twice.
    if (mayHaveRun(error)) latest.current.clear();
    setOutcome({ status: mayHaveRun(error) ? 'unknown' : 'failed', label, error });
    handleError(error);
  }

  async function run(action: BulkAction<Row>, data: FormRecord): Promise<void> {
    if (!canRun || isRunning.current) return;
    const { label, fields } = action;
    isRunning.current = true;
    setOutcome({ status: 'running', label });
    if (!fields) setQuestion(undefined);
    const onProgress = (done: number, total: number): void =>
      setOutcome((old) => (old.status === 'running' ? { ...old, done, total } : old));
    try {
      const rows = list.resource ? undefined : requireSelected(value, list.matches ?? [], selection.idField);
      const result = await action.run({ selection: value, rows, data, onProgress });
      latest.current.clear();
      setOutcome({ status: 'done', label, count: result?.count ?? count, message: result?.message });
    } catch (error) {
      // The form says why and keeps what was typed, unless it has gone with its selection.
      if (fields && isRefusal(error) && latest.current.value === value) {
        setOutcome(IDLE);
        // The server may no longer offer it.
        if ((error as HttpError).status === 403) selection.refresh();
        throw error;
      }
      fail(action, toError(error));
    } finally {
      isRunning.current = false;
    }
    setQuestion(undefined);
    // Also after a failure, since some of it may have been done.
    selection.refresh();
  }

  return {
    ...offered,
    canRun,
    asking: question?.action,
    outcome,
    start(action) {
      if (!canRun) return;
      if (action.confirm === false && !action.fields) void run(action, {});
      else setQuestion({ action, about: value });
    },
    async confirm(data = {}) {
      // The latest of that name, since `run` may hold the app's state.
      const action = offered.actions.find(({ name }) => name === question?.action.name);
      if (action) await run(action, data);
      else setQuestion(undefined);
    },
    cancel() {
      // What the server says of the fields needs them on screen.
      if (!isRunning.current) setQuestion(undefined);
    },
  };
}
