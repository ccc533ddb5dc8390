/** Numbers arrive as text, written for the locale. */
export interface DiggPaginatorMessages {
  label: string;
  first: string;
  previous: string;
  next: string;
  last: string;
  gap: string;
  page(number: string): string;
  /** `numPages` is undefined without an exact count. */
  position(number: string, numPages: string | undefined): string;
  /** `count` is undefined where it is unknown. */
  summary(start: string, end: string, count: string | undefined): string;
  about(count: string): string;
  noItems: string;
  perPage: string;
  jump: string;
  go: string;
  noSuchPage(numPages: string | undefined): string;
}

export const diggMessages: DiggPaginatorMessages = {
  label: 'Pagination',
  first: 'First',
  previous: 'Previous',
  next: 'Next',
  last: 'Last',
  gap: '…',
  page: (number) => `Page ${number}`,
  position: (number, numPages) => (numPages ? `${number} of ${numPages}` : `Page ${number}`),
  summary: (start, end, count) => (start === end ? start : `${start}–${end}`) + (count ? ` of ${count}` : ''),
  about: (count) => `about ${count}`,
  noItems: 'No items',
  perPage: 'Per page',
  jump: 'Go to page',
  go: 'Go',
  noSuchPage: (numPages) => (numPages ? `Enter a page from 1 to ${numPages}.` : 'Enter a page number.'),
};
