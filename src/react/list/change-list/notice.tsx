import type { ReactElement, ReactNode } from 'react';
import { findForError } from '../../../core/server/http/error-table.js';
import { useErrorTable } from '../../server/error-handlers.js';
import { Button } from '../../shared/controls/button.js';
import type { ChangeListMessages } from './messages.js';
import type { ChangeListState } from './use-change-list.js';

interface NoticeProps {
  list: ChangeListState<unknown>;
  messages: ChangeListMessages;
  /** Whether the filter's own editor is on screen. */
  hasEditor: boolean;
  /** Whether the reader may not change the filter. */
  isReadOnly: boolean;
}

function box(
  state: string,
  title: string,
  detail?: string,
  action?: [label: string, act: () => void],
): ReactElement {
  return (
    <div data-part="notice" data-state={state}>
      <p role={state === 'error' ? 'alert' : undefined}>
        <strong>{title}</strong> {detail}
      </p>
      {action && (
        <Button part="notice-action" variant="outline" onClick={action[1]}>
          {action[0]}
        </Button>
      )}
    </div>
  );
}

/** What stands in place of rows: why there are none, and the way out. */
export function Notice({
  list: { problem, error, retry, page, state, change },
  messages,
  hasEditor,
  isReadOnly,
}: NoticeProps): ReactNode {
  const table = useErrorTable();
  if (problem) {
    const { param } = problem;
    // The filter's own editor says what is wrong with one that it was given.
    if (param === 'filter' && hasEditor && typeof state.filter !== 'string')
      return box('blocked', messages.unusable.filter);
    return box('error', messages.unusable[param], messages.error(problem.error), [
      messages.remove[param],
      () => change({ [param]: [] }),
    ]);
  }
  if (error) {
    const fallback = findForError(table, error, 'fallback');
    return fallback
      ? fallback(error, retry ?? (() => {}))
      : box('error', messages.failed, messages.error(error), retry && [messages.retry, retry]);
  }
  if (!page) return box('loading', messages.loading);
  if (page.rows.length) return null;
  const isNarrowed = state.search.trim() || state.filter?.length;
  if (!isNarrowed) return box('empty', messages.empty);
  if (isReadOnly && state.filter?.length) return box('empty', messages.noMatches);
  return box('empty', messages.noMatches, undefined, [
    messages.showAll,
    () => change({ filter: [], search: '' }),
  ]);
}
