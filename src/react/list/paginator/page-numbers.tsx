import type { ReactElement } from 'react';
import type { DiggPaginatorMessages } from './digg-messages.js';
import { PageControl } from './page-control.js';
import type { DiggPaginatorState } from './use-digg-paginator.js';

interface PageNumbersProps {
  state: DiggPaginatorState;
  inPlace: boolean | undefined;
  messages: DiggPaginatorMessages;
  format(number: number): string;
}

// No more than this fits on a phone.
const NARROW = 7;

/** List items for the range. Those marked far are hidden in a narrow space, where a gap follows `data-before-gap`. */
export function PageNumbers({ state, inPlace, messages, format }: PageNumbersProps): ReactElement[] {
  const { range, number, numPages, certainty, hrefOf, select } = state;
  const isLast = (page: number): boolean => page === numPages && (certainty === 'exact' || !state.hasNext);
  const isNear = (page: number): boolean =>
    range.includes(page) && (page === 1 || isLast(page) || Math.abs(page - number) < 2);
  const folds = range.length > NARROW;
  return range.map((page, index) => (
    <li
      key={page ?? `after ${range[index - 1]}`}
      data-part={page ? undefined : 'gap'}
      data-far={folds && !(page && isNear(page)) ? '' : undefined}
      data-before-gap={folds && page && !isLast(page) && !isNear(page + 1) ? messages.gap : undefined}
      aria-hidden={!page || undefined}
    >
      {page ? (
        <PageControl
          part="page"
          href={hrefOf(page)}
          inPlace={inPlace}
          aria-label={messages.page(format(page))}
          aria-current={page === number ? 'page' : undefined}
          onSelect={() => select(page)}
        >
          {format(page)}
        </PageControl>
      ) : (
        messages.gap
      )}
    </li>
  ));
}
