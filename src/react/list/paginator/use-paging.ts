import { readParam, withParams } from '../../../core/base/url/query.js';
import type { PageInput } from '../../../core/list/pages/paginate.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useUrl, type UrlProp } from '../../shared/router/use-location.js';

export interface PagingOptions extends UrlProp {
  /** The current page. One that is no integer is the first, and one out of range is the last. */
  page?: PageInput;
  /** @default 1 */
  defaultPage?: number;
  /** Called with the page that the reader chose, also where that follows a link, and the size that it has. */
  onPageChange?: (page: number, perPage: number) => void;
  /** Items a page. */
  perPage?: number;
  /** Items a page until the reader chooses otherwise. @default 10 */
  defaultPerPage?: number;
  /** Called with the size that the reader chose, and the page that then holds the first item in view. */
  onPerPageChange?: (perPage: number, page: number) => void;
  /** The page sizes to choose from. Without them there is no choice. */
  perPageOptions?: readonly number[];
  /** A last page of this many items or fewer joins the one before. @default 0 */
  orphans?: number;
  /** Makes the pages links, and reads the current one, through this query parameter. */
  param?: string;
  /** The query parameter for the page size, which is read only if it is one of `perPageOptions`. */
  perPageParam?: string;
  /** Makes the pages links to any URL, such as `/films/page/2/`. */
  href?: (page: number, perPage: number) => string;
  /** Follows links with the router's `navigateInPlace`, for pages that the route does not load. @default false, but true for `usePaginate` without `href` */
  inPlace?: boolean;
}

export interface Paging {
  page: PageInput;
  perPage: number;
  setPage(page: number, perPage: number): void;
  setPerPage(perPage: number, page: number): void;
  hrefOf(page: number, perPage?: number): string | undefined;
}

/** The page and its size, from props, the URL or state, in that order. */
export function usePaging(options: PagingOptions): Paging {
  const { param, perPageParam, perPageOptions, href, defaultPage = 1, defaultPerPage = 10 } = options;
  const url = useUrl(options.url, Boolean(param ?? perPageParam)) ?? '';
  const pageInUrl = param && (readParam(url, param) ?? defaultPage);
  const sizeInUrl = perPageParam
    ? (perPageOptions?.find((size) => String(size) === readParam(url, perPageParam)) ?? defaultPerPage)
    : undefined;
  const [page, setNumber] = useControlled<PageInput>(
    options.page !== undefined ? options.page : pageInUrl,
    defaultPage,
    undefined,
  );
  const [perPage, setSize] = useControlled(options.perPage ?? sizeInUrl, defaultPerPage, undefined);
  return {
    page,
    perPage,
    setPage(number, size) {
      setNumber(number);
      options.onPageChange?.(number, size);
    },
    setPerPage(size, nextPage) {
      setSize(size);
      options.onPerPageChange?.(size, nextPage);
    },
    hrefOf(number, size = perPage) {
      if (href) return href(number, size);
      const sizeChange = perPageParam && size !== perPage && { [perPageParam]: size };
      return param || sizeChange
        ? withParams(url, { ...(param && { [param]: number }), ...sizeChange })
        : undefined;
    },
  };
}
