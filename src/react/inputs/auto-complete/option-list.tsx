import {
  defaultRangeExtractor,
  observeElementRect,
  useVirtualizer,
  type VirtualItem,
} from '@tanstack/react-virtual';
import { useEffect, useState, type ReactElement, type ReactNode, type RefObject } from 'react';
import type { Suggestion, SuggestionId } from '../../../core/records/suggest/suggestion.js';
import { Highlight } from '../../search/highlight.js';
import { ADD } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { Option, Options } from '../../shared/popups/options.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import type { AutoCompleteState } from './types.js';

/** Where the highlight is, and what put it there. */
export interface Active {
  index: number;
  reason: string;
  /** What was typed when it was put there. */
  query: string;
}

interface OptionListProps<Item> {
  state: AutoCompleteState<Item>;
  /** The options, and after them any offer to create one. */
  rows: readonly Suggestion<Item>[];
  /** What the popup lines up with. */
  box: RefObject<HTMLElement | null>;
  active: Active | undefined;
  label: string;
  renderOption: ((item: Item) => ReactNode) | undefined;
  renderNote: ((id: SuggestionId) => ReactNode) | undefined;
}

const ROW_HEIGHT = 32;
// A notch of a mouse wheel. Every key renders these rows again.
const OVERSCAN = 4;
const LOAD_AHEAD = 8;

/** Renders only the rows in view, and asks for more as the end comes near. */
export function OptionList<Item>({
  state,
  rows,
  box,
  active,
  label,
  renderOption,
  renderNote,
}: OptionListProps<Item>): ReactElement {
  const { query, options, status, isStale, hasMore, count, loadMore } = state;
  const [list, setList] = useState<HTMLDivElement | null>(null);
  // Base UI sets this a moment later. Rows measured before that would be a letter wide, and be laid out twice.
  useBeforePaint(() => {
    const positioner = list?.closest<HTMLElement>('[data-cl-positioner]');
    positioner?.style.setProperty('--anchor-width', `${box.current?.offsetWidth}px`);
  }, [list, box]);
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing that it returns goes to a memoized child.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => list,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
    scrollPaddingEnd: 8,
    useFlushSync: false,
    // Where nothing has a size, as in jsdom, the first rows still show.
    observeElementRect: (instance, report) =>
      observeElementRect(instance, ({ width, height }) =>
        report({ width, height: height || ROW_HEIGHT * 10 }),
      ),
    measureElement: (row) => (row as HTMLElement).offsetHeight || ROW_HEIGHT,
    // The highlighted row stays, since the input points to it.
    rangeExtractor(range) {
      const indexes = new Set(defaultRangeExtractor(range));
      if (active && active.index < range.count) indexes.add(active.index);
      return [...indexes].sort((a, b) => a - b);
    },
  });
  const visible = virtualizer.getVirtualItems();
  const isNearEnd = (virtualizer.range?.endIndex ?? 0) + LOAD_AHEAD >= rows.length - 1;

  useEffect(() => {
    if (isNearEnd && hasMore && status === 'ready') loadMore();
  });
  useBeforePaint(() => {
    if (list) list.scrollTop = 0;
  }, [list, query]);
  useEffect(() => {
    if (list && active && active.reason !== 'pointer') virtualizer.scrollToIndex(active.index);
  }, [list, active, virtualizer]);

  function renderRow({ index, start }: VirtualItem): ReactElement {
    const row = rows[index]!;
    const isOffer = index >= options.length;
    return (
      <Option
        key={index}
        ref={virtualizer.measureElement}
        value={row.id}
        index={index}
        data-index={index}
        data-create={isOffer ? '' : undefined}
        aria-setsize={count === undefined ? -1 : count + rows.length - options.length}
        aria-posinset={index + 1}
        style={{ position: 'absolute', top: start, width: '100%' }}
        icon={isOffer && <Icon glyph={ADD} />}
        label={
          // As the search matches, whatever a provider sets for other highlights.
          <Highlight terms={isOffer ? '' : query} ignoreCase ignoreAccents wholeWord={false}>
            {renderOption && !isOffer ? renderOption(row.item!) : <bdi>{row.label}</bdi>}
          </Highlight>
        }
      >
        {!isOffer && renderNote?.(row.id)}
      </Option>
    );
  }

  return (
    <Options
      ref={setList}
      data-stale={isStale ? '' : undefined}
      aria-label={label}
      aria-busy={status === 'loading'}
    >
      {rows.length > 0 && (
        <div role="presentation" style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
          {visible.map(renderRow)}
        </div>
      )}
    </Options>
  );
}
