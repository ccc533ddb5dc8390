import { defaultRangeExtractor, measureElement, useVirtualizer, type Range } from '@tanstack/react-virtual';
import {
  useCallback,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { outlineRows, withHeaders } from '../../../core/list/outline/rows.js';
import type { Section } from '../../../core/list/outline/types.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { useFrame, type FrameProps } from './frame.js';
import { sectionElement, viewOf, type SectionView } from './section.js';

export interface VirtualOutlinerProps<Item> extends FrameProps<Item> {
  /** Draws one item. It also gets the item's leaf, and its position there. */
  children: (item: Item, leaf: Section<Item>, position: number) => ReactNode;
  /** Replaces what a header shows. Undefined asks for the built-in one. */
  renderHeader?: (section: SectionView<Item>) => ReactNode;
  /** Tells items apart, so that focus and state follow one that moves. Keep its identity. @default the position in the leaf */
  itemKey?: (item: Item) => string | number;
  /** The height of the scrolling area, in pixels or as a CSS length. @default 480 */
  height?: number | string;
  /** A guess at the height of a row, in pixels. Rows are measured as they show. @default 36 */
  rowHeight?: number;
}

const OVERSCAN = 10;
const HEIGHT = 480;
// An inner header slides away under the outer ones.
const TOP_LAYER = 1000;

// Layout is inline, so that it holds without the style sheet.
const placed = (top: number): CSSProperties => ({ position: 'absolute', top, insetInline: 0 });

/** An Outliner that renders only the rows in view, for lists too long to render whole. */
export const VirtualOutliner = /* @__PURE__ */ withRef(function VirtualOutliner<Item>(
  {
    children,
    renderHeader,
    itemKey,
    height = HEIGHT,
    rowHeight = 36,
    sticky = true,
    ...props
  }: VirtualOutlinerProps<Item>,
  ref: ForwardedRef<HTMLDivElement>,
) {
  const { state, wrap } = useFrame({ ...props, sticky }, ref);
  const { sections, isOpen, messages } = state;
  const rows = useMemo(() => outlineRows(sections, isOpen, itemKey), [sections, isOpen, itemKey]);

  // The row with focus stays rendered, however far it is scrolled away.
  const [keptId, keep] = useState<string>();
  const kept = useMemo(() => (keptId ? rows.findIndex((row) => row.id === keptId) : -1), [rows, keptId]);

  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    overscan: OVERSCAN,
    initialRect: { width: 0, height: typeof height === 'number' ? height : HEIGHT },
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    // A hidden row keeps its height. At 0, more rows would be drawn to fill the view, without end.
    measureElement: (row, entry, instance) =>
      measureElement(row, entry, instance) ||
      (row.getClientRects().length
        ? 0
        : (instance.measurementsCache[instance.indexFromElement(row)]?.size ?? rowHeight)),
    getItemKey: useCallback((index: number) => rows[index]!.id, [rows]),
    rangeExtractor: useCallback(
      (range: Range) => withHeaders(rows, [...defaultRangeExtractor(range), kept]),
      [rows, kept],
    ),
  });
  const shown = virtualizer.getVirtualItems();

  // Each section is a box as tall as all its rows, so the browser sticks and releases its header with no script.
  function draw(parent: number, origin: number, covered: number): ReactElement[] {
    return shown
      .filter(({ index }) => rows[index]!.parent === parent)
      .map(({ index, start, size }) => {
        const { id, section, position, last } = rows[index]!;
        const row = {
          ref: virtualizer.measureElement,
          'data-index': index,
          'data-cl-outline': '',
          onFocus: () => keep(id),
        };
        const box = { ...placed(start - origin), '--cl-covered': `${covered}px` };
        if (position !== undefined) {
          return (
            <div key={id} {...row} data-part="item" style={box}>
              {children(section.items[position]!, section, position)}
            </div>
          );
        }
        const view = viewOf(section, state, props);
        const header = renderHeader?.(view);
        const stuck = { position: 'sticky', top: covered, zIndex: TOP_LAYER - section.depth } as const;
        return sectionElement(
          view,
          sticky,
          <>
            <div {...row} data-part="header-row" style={sticky ? stuck : undefined}>
              {header === undefined ? view.header : header}
            </div>
            {draw(index, start, sticky ? covered + size : 0)}
          </>,
          { ...box, height: virtualizer.measurementsCache[last]!.end - start },
        );
      });
  }

  return wrap(
    <div
      ref={scroller}
      data-part="body"
      data-virtual=""
      role="group"
      aria-label={messages.list}
      tabIndex={0}
      style={{ height, overflow: 'auto', overflowAnchor: 'none', isolation: 'isolate' }}
    >
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>{draw(-1, 0, 0)}</div>
      {!rows[0] && <p data-part="empty">{messages.empty}</p>}
    </div>,
    (section) => keep(section.keyPath),
  );
});
