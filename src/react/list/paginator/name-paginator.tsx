import { forwardRef, type ComponentPropsWithoutRef, type ReactNode, type RefAttributes } from 'react';
import { BLANK, SYMBOLS } from '../../../core/base/text/alphabet.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { LetterPage } from '../../../core/list/pages/letter-pages.js';
import type { LetterRange, NamePage } from '../../../core/list/pages/name-pages.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { nameMessages, type NamePaginatorMessages } from './name-messages.js';
import { PageControl } from './page-control.js';
import { useNamePaginator, type NameCountsOptions, type NameItemsOptions } from './use-name-paginator.js';

interface DisplayProps<Page> extends Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** Renders the current page. It is not called where there are no items. */
  children?: (page: Page) => ReactNode;
  /** Follows links with the router's `navigateInPlace`. @default true with `items` and no `href` */
  inPlace?: boolean;
  /** Shows each page's count. @default true */
  showCounts?: boolean;
  /** Replacements for any visible or spoken string. */
  messages?: Overrides<NamePaginatorMessages>;
}

type ItemsProps<Item> = NameItemsOptions<Item> & DisplayProps<NamePage<Item>>;
type CountsProps = NameCountsOptions & DisplayProps<LetterPage>;

export type NamePaginatorProps<Item> = ItemsProps<Item> | CountsProps;

const OPTIONS = [
  'items',
  'counts',
  'on',
  'perPage',
  'letter',
  'defaultLetter',
  'onLetterChange',
  'param',
  'href',
  'url',
  'locale',
] as const;

/** `A  B–R  S–T  U–Z`: pages by first letter, over a list or over a server's counts. */
export const NamePaginator = forwardRef<HTMLDivElement, ItemsProps<unknown>>(
  function NamePaginator(props, ref) {
    const [options, display] = splitProps(props, OPTIONS);
    const {
      children,
      inPlace = !options.counts && !options.href,
      showCounts = true,
      messages: ownMessages,
      ...rootProps
    } = display;
    const { pages, page, hrefOf, select } = useNamePaginator(options);
    const messages = useMessages('namePaginator', nameMessages, ownMessages);
    const locale = useLocale(options.locale);
    const root = useRootRef(ref, '[data-part="letters"] [aria-current]');

    const labelOf = ({ startLetter, label }: LetterRange): string =>
      startLetter === BLANK ? messages.blank : startLetter === SYMBOLS ? messages.symbols : label;
    return (
      <div {...rootProps} ref={root} data-cl="name-paginator" data-part="root">
        <nav aria-label={messages.label} data-part="letters" hidden={!page}>
          <ul>
            {pages.map((each) => (
              <li key={each.key}>
                <PageControl
                  part="page"
                  href={hrefOf(each)}
                  inPlace={inPlace}
                  aria-label={messages.page(labelOf(each), each.count)}
                  aria-current={each === page ? 'page' : undefined}
                  onSelect={() => select(each)}
                >
                  <bdi>{labelOf(each)}</bdi>{' '}
                  {showCounts && <span data-part="count">{each.count.toLocaleString(locale)}</span>}
                </PageControl>
              </li>
            ))}
          </ul>
          <span role="status" style={visuallyHidden}>
            {page && messages.page(labelOf(page), page.count)}
          </span>
        </nav>
        {page && children?.(page)}
      </div>
    );
  },
) as unknown as {
  (props: CountsProps & RefAttributes<HTMLDivElement>): ReactNode;
  <Item>(props: ItemsProps<Item> & RefAttributes<HTMLDivElement>): ReactNode;
};
