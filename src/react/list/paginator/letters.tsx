import type { ReactElement } from 'react';
import { BLANK, SYMBOLS } from '../../../core/base/text/alphabet.js';
import type { LetterRange } from '../../../core/list/pages/name-pages.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import type { NamePaginatorMessages } from './name-messages.js';
import { PageControl } from './page-control.js';
import type { NamePaginatorState } from './use-name-paginator.js';

interface LettersProps<Page> {
  state: NamePaginatorState<Page>;
  messages: NamePaginatorMessages;
  locale: string;
  inPlace: boolean;
  showCounts: boolean;
}

export const labelOf = ({ startLetter, label }: LetterRange, messages: NamePaginatorMessages): string =>
  startLetter === BLANK ? messages.blank : startLetter === SYMBOLS ? messages.symbols : label;

/** The row of ranges. */
export function Letters<Page extends LetterRange>({
  state,
  messages,
  locale,
  inPlace,
  showCounts,
}: LettersProps<Page>): ReactElement {
  const { pages, page, hrefOf, select } = state;
  const nameOf = (each: Page): string => messages.page(labelOf(each, messages), each.count);
  return (
    <nav aria-label={messages.label} data-part="letters" hidden={!page}>
      <ul>
        {pages.map((each) => (
          <li key={each.key}>
            <PageControl
              part="page"
              href={hrefOf(each)}
              inPlace={inPlace}
              aria-label={nameOf(each)}
              aria-current={each === page ? 'page' : undefined}
              onSelect={() => select(each)}
            >
              <bdi>{labelOf(each, messages)}</bdi>{' '}
              {showCounts && <span data-part="count">{each.count.toLocaleString(locale)}</span>}
            </PageControl>
          </li>
        ))}
      </ul>
      <span role="status" style={visuallyHidden}>
        {page && nameOf(page)}
      </span>
    </nav>
  );
}
