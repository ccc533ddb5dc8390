import { useMemo } from 'react';
import { getAlphabet } from '../../../core/base/text/alphabet.js';
import type { LetterPage } from '../../../core/list/pages/letter-pages.js';
import { measurer } from '../../../core/server/sections/measure.js';
import { nameAt, nameRanges } from '../../../core/server/sections/name-ranges.js';
import { countStarts } from '../../../core/server/sections/starts.js';
import { writeTerm } from '../../../core/spec/check/ordering-terms.js';
import type { Ordering } from '../../../core/spec/check/ordering.js';
import { pathOf } from '../../../core/spec/schema/path.js';
import {
  useLetterChoice,
  type LetterOptions,
  type NamePaginatorState,
} from '../paginator/use-name-paginator.js';
import { usePagedRows, type PagedRows } from './use-paged-rows.js';
import { useCounted, useScope, type Loaded, type ScopeOptions } from './use-scope.js';

export interface UseResourceNamePaginatorOptions<Row> extends ScopeOptions<Row>, LetterOptions<LetterPage> {
  /** The path of the name to file each row under. A relation stands for its name. */
  on: string;
  /** The most rows to show at once. A larger range is paged. @default perPage */
  pageSize?: number;
  /** Of the rows in a range. @default by `on` */
  ordering?: Ordering;
}

export interface ResourceNamePaginatorState<Row> extends NamePaginatorState<LetterPage> {
  /** There are no `pages` until these are ready. With `more`, the server's limit left the rarest first characters out. */
  counts: Loaded<{ more: boolean }>;
  /** Those of the current range. Undefined while there is none. */
  rows: PagedRows<Row> | undefined;
}

/** ResourceNamePaginator without its markup. */
export function useResourceNamePaginator<Row extends object>(
  options: UseResourceNamePaginatorOptions<Row>,
): ResourceNamePaginatorState<Row> {
  const { on, perPage, pageSize = perPage } = options;
  const scope = useScope('ResourceNamePaginator', options);
  const { schema, filter, search, locale } = scope;
  const target = useMemo(() => schema && nameAt(schema, on), [schema, on]);
  const path = target && pathOf(target.steps);
  const found = useCounted(
    scope,
    path === undefined
      ? undefined
      : {
          kind: ['starts', path, locale],
          about: filter,
          async run(source, signal) {
            const starts = await countStarts(
              path,
              getAlphabet(locale),
              measurer(source, [filter], [], signal),
            );
            return { ...starts, of: { filter, search } };
          },
        },
  );
  const answer = found.status === 'ready' ? found.answer : undefined;
  const pages = useMemo(
    () => (answer && target ? nameRanges(answer.starts, target, perPage, locale) : []),
    [answer, target, perPage, locale],
  );
  const choice = useLetterChoice(pages, options, locale);
  const { page } = choice;

  // A range selects only the letters that were met, so its rows wait for the counts of a new filter.
  const rows = usePagedRows(
    { ...scope, ...answer?.of, isBehind: found.status === 'ready' && found.isStale },
    page && { filters: [page.spec], count: page.count },
    { pageSize, ordering: options.ordering ?? (path ? [writeTerm({ path, descending: false })] : []) },
  );
  return {
    ...choice,
    counts:
      found.status === 'ready' ? { status: 'ready', isStale: found.isStale, more: found.answer.more } : found,
    rows: page && rows,
  };
}
