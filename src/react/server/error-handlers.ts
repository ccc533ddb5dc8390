import { useCallback, useEffect, type ReactNode } from 'react';
import { findForError, type ErrorRow } from '../../core/server/http/error-table.js';
import { useProvided } from '../shared/defaults.js';
import { useLatest } from '../shared/primitives/use-latest.js';

/** What an app does about one kind of error. */
export interface ErrorHandler extends ErrorRow {
  /** Called once for each such error, after any retries. */
  handle?(error: Error): void;
  /** Shown in place of what failed. */
  fallback?(error: Error, retry: () => void): ReactNode;
}

/** The rows that apply here, the nearest first. */
export function useErrorTable(own: readonly ErrorHandler[] = []): ErrorHandler[] {
  return [...own, ...useProvided<ErrorHandler[]>('errors').reverse().flat()];
}

// Several components, and then a boundary, may all see one error.
const handled = new WeakSet<object>();

export function handleError(table: readonly ErrorHandler[], error: unknown): void {
  if (!(error instanceof Error) || handled.has(error)) return;
  const handle = findForError(table, error, 'handle');
  if (handle) handled.add(error);
  handle?.(error);
}

export function useErrorHandler(): (error: unknown) => void {
  const tableRef = useLatest(useErrorTable());
  return useCallback((error) => handleError(tableRef.current, error), [tableRef]);
}

export function useHandled(error: unknown): void {
  const handle = useErrorHandler();
  useEffect(() => handle(error), [handle, error]);
}
