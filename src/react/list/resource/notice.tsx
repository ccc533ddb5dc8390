import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { findForError } from '../../../core/server/http/error-table.js';
import { useErrorTable } from '../../server/error-handlers.js';
import { Button } from '../../shared/controls/button.js';
import type { ResourceListMessages } from './messages.js';
import type { Failure } from './use-scope.js';

export function Notice({ state, children }: { state: string; children: ReactNode }): ReactElement {
  return (
    <div data-cl-notice="" data-part="notice" data-state={state}>
      {children}
    </div>
  );
}

interface PendingProps {
  of: { status: 'loading' } | Failure;
  /** Says what failed. */
  title: string;
  messages: ResourceListMessages;
}

/** Stands in for what has not come. It goes inside an element that can take the focus from its button. */
export function Pending({ of, title, messages }: PendingProps): ReactNode {
  const table = useErrorTable();
  if (of.status === 'loading') return <Notice state="loading">{messages.loading}</Notice>;
  const { error, retry } = of;
  const fallback = findForError(table, error, 'fallback');
  if (fallback) return fallback(error, retry ?? (() => {}));

  function tryAgain({ currentTarget }: MouseEvent): void {
    currentTarget.closest<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
    retry!();
  }
  return (
    <Notice state="error">
      <span role="alert">
        <strong data-part="notice-title">{title}</strong> <bdi>{messages.error(error)}</bdi>
      </span>
      {retry && (
        <Button part="notice-action" variant="outline" onClick={tryAgain}>
          {messages.retry}
        </Button>
      )}
    </Notice>
  );
}
