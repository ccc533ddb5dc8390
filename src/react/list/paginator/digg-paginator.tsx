import {
  forwardRef,
  useMemo,
  type ComponentPropsWithoutRef,
  type CSSProperties,
  type ReactElement,
} from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { BACK, FIRST, FORWARD, LAST } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { Select } from '../../shared/controls/select.js';
import { useLocale, useFreshMessages } from '../../shared/defaults.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { diggMessages, type DiggPaginatorMessages } from './digg-messages.js';
import { JumpBox } from './jump-box.js';
import { PageControl } from './page-control.js';
import { PageNumbers } from './page-numbers.js';
import { useDiggPaginator, type UseDiggPaginatorOptions } from './use-digg-paginator.js';

export interface DiggPaginatorProps
  extends UseDiggPaginatorOptions, Omit<ComponentPropsWithoutRef<'nav'>, 'children'> {
  /** Shows "41–50 of 950". @default true, except in the simple variant */
  showSummary?: boolean;
  /** Shows "first" and "last" beside "previous" and "next". @default false */
  showEnds?: boolean;
  /** Shows a box to type a page into. @default false */
  showJump?: boolean;
  /** For writing numbers. @default the provider's, or the page's language */
  locale?: string;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<DiggPaginatorMessages>;
}

// prettier-ignore
const OPTIONS = [
  'count', 'estimated', 'hasNext', 'pageLength', 'orphans', 'page', 'defaultPage', 'onPageChange',
  'perPage', 'defaultPerPage', 'onPerPageChange', 'perPageOptions', 'param', 'perPageParam', 'href', 'url',
  'inPlace', 'variant', 'body', 'tail', 'padding', 'margin', 'alignLeft', 'onEachSide', 'onEnds',
] as const;

const ICONS = { first: FIRST, previous: BACK, next: FORWARD, last: LAST };

/** `1 2 … 48 49 50 51 52 … 99 100`, as buttons or as links. */
export const DiggPaginator = forwardRef<HTMLElement, DiggPaginatorProps>(function DiggPaginator(props, ref) {
  const [options, display] = splitProps(props, OPTIONS);
  const { variant = 'digg', perPageOptions, inPlace } = options;
  const {
    showSummary = variant !== 'simple',
    showEnds,
    showJump,
    locale: ownLocale,
    messages: ownMessages,
    ...rootProps
  } = display;
  const state = useDiggPaginator(options);
  const messages = useFreshMessages('diggPaginator', diggMessages, ownMessages);
  const locale = useLocale(ownLocale);
  const { format } = useMemo(() => new Intl.NumberFormat(locale), [locale]);
  const root = useRootRef(ref, '[data-part="next"]');

  const { number, count, perPage, certainty, startIndex } = state;
  const numPages = certainty === 'exact' ? state.numPages : undefined;
  const position = messages.position(format(number), numPages ? format(numPages) : undefined);
  const total =
    certainty === 'estimated'
      ? messages.about(
          count!.toLocaleString(locale, {
            maximumSignificantDigits: 2,
            ...(count! >= 1e6 && { notation: 'compact', compactDisplay: 'long' }),
          }),
        )
      : count?.toLocaleString(locale);
  const sizes = perPageOptions && [...new Set([...perPageOptions, perPage])].sort((a, b) => a - b);

  function step(part: keyof typeof ICONS, page: number, isPossible: boolean, rel?: string): ReactElement {
    return (
      <li>
        <PageControl
          part={part}
          rel={rel}
          href={state.hrefOf(isPossible ? page : number)}
          inPlace={inPlace}
          aria-label={messages[part]}
          disabled={!isPossible}
          onSelect={() => state.select(page)}
        >
          <Icon kind="directional" glyph={ICONS[part]} />
          <span>{messages[part]}</span>
        </PageControl>
      </li>
    );
  }

  return (
    <nav
      aria-label={messages.label}
      {...rootProps}
      ref={root}
      data-cl="digg-paginator"
      data-part="root"
      data-variant={variant}
    >
      {showSummary && (
        <bdi data-part="summary">
          {startIndex
            ? messages.summary(format(startIndex), format(state.endIndex), total)
            : messages.noItems}
        </bdi>
      )}
      <ul data-part="pages" style={{ '--cl-page-digits': format(state.numPages).length } as CSSProperties}>
        {showEnds && step('first', 1, state.hasPrevious)}
        {step('previous', number - 1, state.hasPrevious, 'prev')}
        {variant === 'simple' ? (
          <li data-part="position">
            <bdi>{position}</bdi>
          </li>
        ) : (
          <PageNumbers state={state} inPlace={inPlace} messages={messages} format={format} />
        )}
        {step('next', number + 1, state.hasNext, 'next')}
        {showEnds && numPages && step('last', numPages, state.hasNext)}
      </ul>
      {sizes && (
        <label data-part="per-page">
          {messages.perPage}{' '}
          <Select
            part="sizes"
            aria-label={messages.perPage}
            options={sizes}
            index={sizes.indexOf(perPage)}
            labelOf={format}
            onSelect={state.setPerPage}
          />
        </label>
      )}
      {showJump && <JumpBox numPages={numPages} messages={messages} format={format} onJump={state.goTo} />}
      <span role="status" style={visuallyHidden}>
        {position}
      </span>
    </nav>
  );
});
