import { useQueryErrorResetBoundary } from '@tanstack/react-query';
import { Component, type ReactElement, type ReactNode } from 'react';
import { findForError } from '../../core/server/http/error-table.js';
import { handleError, useErrorTable, type ErrorHandler } from './error-handlers.js';

export interface ErrorBoundaryProps {
  /** Rows that come before the provider's. */
  errors?: readonly ErrorHandler[];
  children?: ReactNode;
}

interface CatcherProps {
  table: readonly ErrorHandler[];
  onRetry(): void;
  children: ReactNode;
}

class Catcher extends Component<CatcherProps, { caught?: { error: Error } }> {
  override state: { caught?: { error: Error } } = {};

  static getDerivedStateFromError(error: Error): { caught: { error: Error } } {
    return { caught: { error } };
  }

  override componentDidCatch(error: Error): void {
    handleError(this.props.table, error);
  }

  retry = (): void => {
    this.props.onRetry();
    this.setState({ caught: undefined });
  };

  override render(): ReactNode {
    if (!this.state.caught) return this.props.children;
    const { error } = this.state.caught;
    const fallback = findForError(this.props.table, error, 'fallback');
    if (fallback) return fallback(error, this.retry);
    if (findForError(this.props.table, error, 'handle')) return null;
    throw error;
  }
}

/** Shows the error table's fallback for what its children throw. An error with no row goes on to the next boundary. */
export function ErrorBoundary({ errors, children }: ErrorBoundaryProps): ReactElement {
  const { reset } = useQueryErrorResetBoundary();
  return (
    <Catcher table={useErrorTable(errors)} onRetry={reset}>
      {children}
    </Catcher>
  );
}
