import { forwardRef, type ComponentPropsWithoutRef, type ReactNode, type RefAttributes } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { LetterPage } from '../../../core/list/pages/letter-pages.js';
import type { NamePage } from '../../../core/list/pages/name-pages.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { Letters } from './letters.js';
import { nameMessages, type NamePaginatorMessages } from './name-messages.js';
import { useNamePaginator, type NameCountsOptions, type NameItemsOptions } from './use-name-paginator.js';

interface DisplayProps<Page> extends Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** Renders the current page. It is not called where there are no items. */
  children?: (page: Page) => ReactNode;
  /** Follows links with the router's `navigateInPlace`. @default true with `items` and no `href` */
  inPlace?: boolean;
  /** Shows each page's count. @default true */
  showCounts?: boolean;
  /** Replacements for its own visible and spoken strings. */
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
    const state = useNamePaginator(options);
    const messages = useMessages('namePaginator', nameMessages, ownMessages);
    const locale = useLocale(options.locale);
    const root = useRootRef(ref, '[data-part="letters"] [aria-current]');

    return (
      <div {...rootProps} ref={root} data-cl="name-paginator" data-part="root">
        <Letters
          state={state}
          messages={messages}
          locale={locale}
          inPlace={inPlace}
          showCounts={showCounts}
        />
        {state.page && children?.(state.page)}
      </div>
    );
  },
) as unknown as {
  (props: CountsProps & RefAttributes<HTMLDivElement>): ReactNode;
  <Item>(props: ItemsProps<Item> & RefAttributes<HTMLDivElement>): ReactNode;
};
