import { paginateLoosely, type CountedPage, type CountOptions } from '../../../core/list/pages/open-ended.js';
import {
  constantRange,
  diggRange,
  elidedRange,
  type DiggRangeOptions,
  type ElidedRangeOptions,
  type PageRange,
} from '../../../core/list/pages/ranges.js';
import { useFollow } from '../../shared/router/use-location.js';
import { usePaging, type PagingOptions } from './use-paging.js';

export interface UseDiggPaginatorOptions
  extends
    PagingOptions,
    Pick<CountOptions, 'count' | 'estimated' | 'hasNext' | 'pageLength'>,
    Omit<DiggRangeOptions & ElidedRangeOptions, 'page' | 'numPages'> {
  /**
   * Digg's range, Django's elided one, one of constant width, or no page numbers at all.
   * Without an exact count, all but `simple` are Digg's with no far end.
   * @default 'digg'
   */
  variant?: 'digg' | 'elided' | 'constant' | 'simple';
}

export interface DiggPaginatorState extends CountedPage {
  perPage: number;
  range: PageRange;
  /** A page's link, or undefined where pages are buttons. */
  hrefOf(page: number): string | undefined;
  /** Reports a page as chosen, for a button or a link that was clicked. */
  select(page: number): void;
  /** Chooses a page, and follows its link if it has one. */
  goTo(page: number): void;
  /** Changes the page size, and goes to the page that holds the first item in view. */
  setPerPage(perPage: number): void;
}

const RANGES = { digg: diggRange, elided: elidedRange, constant: constantRange };

function rangeOf({ variant = 'digg', ...options }: UseDiggPaginatorOptions, current: CountedPage): PageRange {
  if (variant === 'simple') return [];
  const all = { ...options, page: current.number, numPages: current.numPages };
  if (current.certainty === 'exact') return RANGES[variant](all);
  return [...diggRange({ ...all, alignLeft: true }), ...(current.hasNext ? [null] : [])];
}

/** DiggPaginator without its markup. */
export function useDiggPaginator(options: UseDiggPaginatorOptions): DiggPaginatorState {
  const { page, perPage, setPage, setPerPage, hrefOf } = usePaging(options);
  const follow = useFollow(options.inPlace);
  const current = paginateLoosely({ ...options, page, perPage });

  function select(number: number, size = perPage): void {
    if (number !== Number(page)) setPage(number, size);
  }

  function goTo(number: number, size = perPage): void {
    select(number, size);
    const href = hrefOf(number, size);
    if (href !== undefined) follow(href);
  }

  return {
    ...current,
    perPage,
    range: rangeOf(options, current),
    hrefOf: (number) => hrefOf(number),
    select: (number) => select(number),
    goTo: (number) => goTo(number),
    setPerPage(size) {
      const { number } = paginateLoosely({
        ...options,
        perPage: size,
        page: Math.floor(((current.number - 1) * perPage) / size) + 1,
      });
      setPerPage(size, number);
      goTo(number, size);
    },
  };
}
