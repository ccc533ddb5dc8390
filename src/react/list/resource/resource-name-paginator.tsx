import type { ComponentPropsWithoutRef, ForwardedRef, ReactNode } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { LetterPage } from '../../../core/list/pages/letter-pages.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { labelOf, Letters } from '../paginator/letters.js';
import { nameMessages, type NamePaginatorMessages } from '../paginator/name-messages.js';
import { resourceListMessages, type ResourceListMessages } from './messages.js';
import { Notice, Pending } from './notice.js';
import { isBusy, PageOfRows } from './page-of-rows.js';
import {
  useResourceNamePaginator,
  type UseResourceNamePaginatorOptions,
} from './use-resource-name-paginator.js';

export interface ResourceNamePaginatorProps<Row>
  extends UseResourceNamePaginatorOptions<Row>, Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** Draws the current range. `items` are one page of its rows, and `count` is of them all. */
  children: (page: LetterPage & { items: readonly Row[] }) => ReactNode;
  /** Follows links with the router's `navigateInPlace`. @default true without `href` */
  inPlace?: boolean;
  /** Shows each range's count. @default true */
  showCounts?: boolean;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<NamePaginatorMessages & ResourceListMessages>;
}

// prettier-ignore
const OPTIONS = [
  'source', 'schema', 'on', 'perPage', 'pageSize', 'filter', 'search', 'ordering', 'allowRegex', 'allowExpressions',
  'letter', 'defaultLetter', 'onLetterChange', 'param', 'href', 'url', 'locale', 'timeZone',
] as const;

/** A NamePaginator whose rows stay on a server. It cuts its ranges from their letters, and fetches only the current one. */
export const ResourceNamePaginator = /* @__PURE__ */ withRef(function ResourceNamePaginator<
  Row extends object,
>(props: ResourceNamePaginatorProps<Row>, ref: ForwardedRef<HTMLDivElement>) {
  const [options, display] = splitProps(props, OPTIONS);
  const { children, inPlace = !options.href, showCounts = true, messages: own, ...rootProps } = display;
  const state = useResourceNamePaginator(options);
  const { page, counts, rows } = state;
  const names = useMessages('namePaginator', nameMessages, own);
  const messages = useMessages('resourceList', resourceListMessages, own);
  const locale = useLocale(options.locale);
  const root = useRootRef(ref, '[data-part="letters"] [aria-current]');

  return (
    <div
      {...rootProps}
      ref={root}
      data-cl="name-paginator"
      data-part="root"
      data-stale={counts.status === 'ready' && counts.isStale ? '' : undefined}
    >
      <Letters state={state} messages={names} locale={locale} inPlace={inPlace} showCounts={showCounts} />
      <div
        data-part="results"
        tabIndex={-1}
        aria-busy={isBusy(rows ?? counts)}
        data-cl-waiting={isBusy(rows ?? counts) || undefined}
      >
        {counts.status !== 'ready' && (
          <Pending of={counts} title={messages.countsFailed} messages={messages} />
        )}
        {counts.status === 'ready' && counts.more && (
          <Notice state="incomplete">{messages.incomplete}</Notice>
        )}
        {counts.status === 'ready' && !page && (
          <Notice state="empty">
            <span role="status">{messages.noMatches}</span>
          </Notice>
        )}
        {page && rows && (
          <PageOfRows rows={rows} heading={labelOf(page, names)} locale={locale} messages={messages}>
            {(items) => children({ ...page, items })}
          </PageOfRows>
        )}
      </div>
    </div>
  );
});
