import { useRef, useState } from 'react';
import { toError } from '../../../core/base/data/to-error.js';
import type { Selection } from '../../../core/list/table/selection.js';
import type { FormRecord, FormValues } from '../../../core/records/form/types.js';
import { isRowsChanged } from '../../../core/server/export/rows-changed.js';
import { HttpError, NetworkError, ReplyError } from '../../../core/server/http/errors.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { useErrorHandler } from '../../server/error-handlers.js';
import { useCacheEra } from '../../server/use-client.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useResetKey } from '../../shared/primitives/use-reset-key.js';
import { rowsInMemory } from './rows-in-memory.js';
import type { BulkAction, BulkActions } from './types.js';
import { useOfferedActions } from './use-offered-actions.js';
import { useRemainingPage } from './use-remaining-page.js';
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
  /** Runs the action that is waiting. It rejects only where one that has `fields` fails and can be tried again, and then goes on asking. */
  confirm(data?: FormRecord): Promise<void>;
  cancel(): void;
  /** What is typed in the waiting action's fields. It lasts until that action is done or cancelled. @internal */
  draft: FormValues;
  /** @internal */
  setDraft(values: FormValues): void;
}

const IDLE: BulkActionOutcome = { status: 'idle' };
const BLANK: FormValues = {};

const mayHaveRun = (error: unknown): boolean =>
  error instanceof NetworkError ||
  error instanceof ReplyError ||
  (error instanceof HttpError && error.status >= 500);

const canTryAgain = (error: unknown): boolean => !mayHaveRun(error) && !isRowsChanged(error);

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

  // By the action's name. A draft outlasts its form, which closes when a failure ends the selection.
  const [drafts, setDrafts] = useState<ReadonlyMap<string, FormValues>>(new Map());
  const keepDraft = (name: string, values: FormValues): void =>
    setDrafts((old) => new Map(old).set(name, values));
  // Also set by `run`, since a form empties itself once `confirm` has returned.
  const questionRef = useLatest(question);

  const isRunning = useRef(false);
  const forget = (): void => setOutcome((old) => (old.status === 'running' ? old : IDLE));
  useResetKey(value, () => count > 0 && forget());
  useResetKey(`${useCacheEra()} ${list.resource?.key}`, () => {
    forget();
    setDrafts(new Map());
  });

  const canRun = count > 0 && outcome.status !== 'running' && !(isFilterPending && 'query' in value);
  const latest = useLatest(selection);
  const handleError = useErrorHandler();
  const watchPage = useRemainingPage(list);

  /** Leaves alone a selection that the app has put in its place meanwhile. */
  function endSelection(): void {
    if (latest.current.value === value) latest.current.clear();
  }

  function fail({ label }: BulkAction<Row>, error: Error): void {
    if (isRowsChanged(error)) {
      setOutcome(IDLE);
      return latest.current.drop();
    }
    // With the selection gone, a second try cannot do it twice.
    if (mayHaveRun(error)) endSelection();
    setOutcome({ status: mayHaveRun(error) ? 'unknown' : 'failed', label, error });
    handleError(error);
  }

  async function run(action: BulkAction<Row>, data: FormRecord): Promise<void> {
    if (!canRun || isRunning.current) return;
    const { name, label, fields } = action;
    isRunning.current = true;
    selection.setFrozen(true);
    setOutcome({ status: 'running', label });
    if (!fields) setQuestion(undefined);
    const onProgress = (done: number, total: number): void =>
      setOutcome((old) => (old.status === 'running' ? { ...old, done, total } : old));
    try {
      const rows = list.resource ? undefined : await rowsInMemory(list, value, selection.idField);
      const result = await action.run({ selection: value, rows, data, onProgress });
      endSelection();
      keepDraft(name, BLANK);
      setOutcome({ status: 'done', label, count: result?.count ?? count, message: result?.message });
    } catch (error) {
      // The form says why and keeps what was typed, unless it has gone with its selection.
      if (fields && canTryAgain(error) && latest.current.value === value) {
        setOutcome(IDLE);
        // The app's own `run` may have done some of it, and after a 403 the server may no longer offer it.
        if (!(error instanceof HttpError) || error.status === 403) selection.refresh();
        throw error;
      }
      fail(action, toError(error));
    } finally {
      isRunning.current = false;
      selection.setFrozen(false);
      watchPage();
    }
    questionRef.current = undefined;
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
      if (isRunning.current) return;
      if (question) keepDraft(question.action.name, BLANK);
      setQuestion(undefined);
    },
    draft: (question && drafts.get(question.action.name)) ?? BLANK,
    setDraft(values) {
      if (questionRef.current) keepDraft(questionRef.current.action.name, values);
    },
  };
}
