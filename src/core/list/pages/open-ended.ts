import { askedPage, paginate, type Page, type PaginateOptions } from './paginate.js';

export interface CountOptions extends Omit<PaginateOptions, 'count'> {
  /** How many items there are. Leave it out where that is unknown, and set `hasNext`. */
  count?: number | null;
  /** Says that `count` is an estimate, so the last page is not known. @default false */
  estimated?: boolean;
  /** Whether there is a page after this one, where the count is unknown or estimated. */
  hasNext?: boolean;
  /** How many items this page holds, where the count is unknown or estimated. */
  pageLength?: number;
}

export interface CountedPage extends Page {
  /** With anything but `exact`, `numPages` is only as far as pages are thought to go. */
  certainty: 'exact' | 'estimated' | 'unknown';
  count: number | undefined;
}

/** `paginate` for counts that may be estimated or unknown. Neither can say that a page is past the end. */
export function paginateLoosely({
  count,
  estimated,
  hasNext,
  pageLength,
  ...options
}: CountOptions): CountedPage {
  if (count != null && !estimated) return { ...paginate({ ...options, count }), certainty: 'exact', count };

  const { perPage } = options;
  const guess = paginate({ count: Math.round(count ?? 0), perPage, page: 1 });
  const number = Math.min(
    Math.max(askedPage(options.page), 1),
    Math.floor(Number.MAX_SAFE_INTEGER / perPage) - 1,
  );
  const more = hasNext ?? number < guess.numPages;
  const before = (number - 1) * perPage;
  const endIndex = before + (pageLength ?? perPage);
  // Reaching the end makes the count known.
  const isKnown = hasNext === false && pageLength !== undefined && (pageLength > 0 || number === 1);
  return {
    number,
    numPages: more ? Math.max(number + 1, guess.numPages) : number,
    startIndex: pageLength === 0 ? 0 : before + 1,
    endIndex: pageLength === 0 ? 0 : endIndex,
    hasNext: more,
    hasPrevious: number > 1,
    certainty: isKnown ? 'exact' : count == null ? 'unknown' : 'estimated',
    count: isKnown ? endIndex : count == null ? undefined : Math.max(count, endIndex),
  };
}
