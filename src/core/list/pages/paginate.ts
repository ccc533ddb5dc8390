import { requireCount } from '../../base/data/require-count.js';

/** A page number as it arrives, perhaps from a URL. */
export type PageInput = number | string | null | undefined;

export interface PaginateOptions {
  count: number;
  perPage: number;
  page: PageInput;
  /** A last page of this many items or fewer joins the one before. @default 0 */
  orphans?: number;
}

export interface Page {
  number: number;
  numPages: number;
  /** The first and last item, counted from 1. Both are 0 where there is no item. */
  startIndex: number;
  endIndex: number;
  hasNext: boolean;
  hasPrevious: boolean;
}

/** The integer asked for, which may be out of range. Anything else is the first page. */
export function askedPage(page: PageInput): number {
  if (typeof page === 'string') return /^\s*[+-]?\d+\s*$/.test(page) ? Number(page) : 1;
  return Number.isInteger(page) ? page! : 1;
}

/** Django's `Paginator.get_page`: a page that is no integer is the first, and one out of range is the last. */
export function paginate({ count, perPage, page, orphans = 0 }: PaginateOptions): Page {
  requireCount('count', count, 0);
  requireCount('perPage', perPage, 1);
  requireCount('orphans', orphans, 0);
  const numPages = Math.ceil(Math.max(1, count - orphans) / perPage);
  const asked = askedPage(page);
  const number = asked < 1 || asked > numPages ? numPages : asked;
  return {
    number,
    numPages,
    startIndex: count && (number - 1) * perPage + 1,
    endIndex: number === numPages ? count : number * perPage,
    hasNext: number < numPages,
    hasPrevious: number > 1,
  };
}
