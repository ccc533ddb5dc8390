import { useMemo } from 'react';
import type { Accessor } from '../../../core/base/data/accessor.js';
import { readParam, withParams } from '../../../core/base/url/query.js';
import { letterPages, type LetterCounts, type LetterPage } from '../../../core/list/pages/letter-pages.js';
import {
  namePages,
  pageOfLetter,
  type LetterRange,
  type NamePage,
} from '../../../core/list/pages/name-pages.js';
import { useLocale } from '../../shared/defaults.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useUrl, type UrlProp } from '../../shared/router/use-location.js';

export interface LetterOptions<Page> extends UrlProp {
  /** The size that pages aim for. A letter is never split. */
  perPage: number;
  /** Any letter of the current page. */
  letter?: string | null;
  /** @default the first page's */
  defaultLetter?: string;
  /** Called with the chosen page's key, which is its first letter, and the page. */
  onLetterChange?: (letter: string, page: Page) => void;
  /** Makes the pages links, and reads the current one, through this query parameter. */
  param?: string;
  /** Makes the pages links to any URL. */
  href?: (letter: string) => string;
  /** For the alphabet and the order. @default the provider's, or the page's language */
  locale?: string;
}

export interface NameItemsOptions<Item> extends LetterOptions<NamePage<Item>> {
  /** The whole list. Keep it and `on` the same between renders, or it is sorted again. */
  items: readonly Item[];
  /** The name to file each item under: a path or a function. */
  on: Accessor<Item>;
  counts?: undefined;
}

export interface NameCountsOptions extends LetterOptions<LetterPage> {
  /** In place of `items`: how many names start with each character. */
  counts: LetterCounts;
  /** The name's path, for each page's `spec`. */
  on: string;
  items?: undefined;
}

export interface NamePaginatorState<Page> {
  pages: readonly Page[];
  /** Undefined where there are no items. */
  page: Page | undefined;
  /** A page's link, or undefined where pages are buttons. */
  hrefOf(page: Page): string | undefined;
  select(page: Page): void;
}

/** NamePaginator without its markup. */
export function useNamePaginator<Item>(options: NameItemsOptions<Item>): NamePaginatorState<NamePage<Item>>;
export function useNamePaginator(options: NameCountsOptions): NamePaginatorState<LetterPage>;
export function useNamePaginator<Item>(
  options: NameItemsOptions<Item> | NameCountsOptions,
): NamePaginatorState<LetterRange> {
  const { items, counts, on, perPage } = options;
  const locale = useLocale(options.locale);
  const pages = useMemo((): LetterRange[] => {
    if (counts) return letterPages(counts, { on: on as string, perPage, locale });
    if (items) return namePages(items, { on, perPage, locale });
    throw new TypeError('NamePaginator has neither items nor counts. While they load, pass [] or {}.');
  }, [items, counts, on, perPage, locale]);
  return useLetterChoice(pages, options as LetterOptions<LetterRange>, locale);
}

/** Which of the pages is the current one, from props, the URL or state. */
export function useLetterChoice<Page extends LetterRange>(
  pages: readonly Page[],
  options: LetterOptions<Page>,
  locale: string,
): NamePaginatorState<Page> {
  const { param, href, defaultLetter = null } = options;
  const url = useUrl(options.url, Boolean(param)) ?? '';
  const inUrl = param && (readParam(url, param) ?? defaultLetter);
  const [letter, setLetter] = useControlled(
    options.letter !== undefined ? options.letter : inUrl,
    defaultLetter,
    undefined,
  );
  return {
    pages,
    page: pageOfLetter(pages, letter, locale),
    hrefOf: ({ key }) => href?.(key) ?? (param ? withParams(url, { [param]: key }) : undefined),
    select(page) {
      setLetter(page.key);
      options.onLetterChange?.(page.key, page);
    },
  };
}
