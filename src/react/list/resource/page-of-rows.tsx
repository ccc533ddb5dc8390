import type { ReactNode } from 'react';
import { DiggPaginator } from '../paginator/digg-paginator.js';
import type { ResourceListMessages } from './messages.js';
import { Pending } from './notice.js';
import type { PagedRows } from './use-paged-rows.js';

interface PageOfRowsProps<Row> {
  rows: PagedRows<Row>;
  /** Of what they are the rows of. */
  heading: string;
  locale: string;
  messages: ResourceListMessages;
  children(items: readonly Row[]): ReactNode;
}

/** The app's markup for some rows, and a paginator where there are more. */
export function PageOfRows<Row>({
  rows,
  heading,
  locale,
  messages,
  children,
}: PageOfRowsProps<Row>): ReactNode {
  if (rows.status !== 'ready') return <Pending of={rows} title={messages.rowsFailed} messages={messages} />;
  return (
    <>
      {children(rows.items)}
      {rows.paginatorProps && (
        <DiggPaginator {...rows.paginatorProps} locale={locale} aria-label={messages.pagesOf(heading)} />
      )}
    </>
  );
}

export const isBusy = (loaded: { status: string; isStale?: boolean }): boolean =>
  loaded.status === 'loading' || loaded.isStale === true;
