import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { axisEnd } from '../../../core/filter/facets/range.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { shareOf } from './facet-frame.js';
import type { FacetList } from './use-facet-list.js';
import type { RangeFacetState } from './use-range-facet.js';

interface Drag {
  from: number;
  to: number;
}

/** Bars to click, drag across, or reach with the arrow keys. Shift adds the bars up to one to the range. */
export function Histogram({ list, facet }: { list: FacetList; facet: RangeFacetState }): ReactElement {
  const { locale, messages } = list;
  const { bars, bounds, isDisabled } = facet;
  const [drag, setDrag] = useState<Drag>();
  const [hovered, setHovered] = useState<number>();
  const [focused, setFocused] = useState<number>();
  const most = Math.max(...bars.map(({ count }) => count));
  const [firstChosen, lastChosen] = [
    bars.findIndex(({ isChosen }) => isChosen),
    bars.findLastIndex(({ isChosen }) => isChosen),
  ];

  function choose(a: number, b: number): void {
    const [first, last] = [bars[Math.min(a, b)], bars[Math.max(a, b)]];
    // New counts may have come during a drag.
    if (!first || !last) return;
    const next = { min: first.min, max: last.max };
    if (sameData(next, bounds)) facet.clear();
    else facet.setBounds(next);
  }

  const latest = useLatest(choose);
  useEffect(() => {
    if (!drag) return;
    function end({ type }: PointerEvent): void {
      // Within one bar it is a click.
      if (type === 'pointerup' && drag!.from !== drag!.to) latest.current(drag!.from, drag!.to);
      setDrag(undefined);
    }
    const controller = new AbortController();
    window.addEventListener('pointerup', end, controller);
    window.addEventListener('pointercancel', end, controller);
    return () => controller.abort();
  }, [drag, latest]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const at = focused ?? 0;
    const right = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
    const to = { ArrowLeft: at - right, ArrowRight: at + right, Home: 0, End: bars.length - 1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    (event.currentTarget.children[to] as HTMLElement | undefined)?.focus();
  }

  const isDragged = drag !== undefined && drag.from !== drag.to;
  const isLit = (index: number): boolean =>
    isDragged ? (index - drag.from) * (index - drag.to) <= 0 : !facet.isActive || bars[index]!.isChosen;
  const tabStop = focused !== undefined && bars[focused] ? focused : Math.max(firstChosen, 0);
  const read = bars[hovered ?? focused ?? -1];
  return (
    <div data-part="histogram">
      <div
        role="toolbar"
        aria-label={messages.histogram(facet.label)}
        data-part="bars"
        onKeyDown={onKeyDown}
        onBlur={() => setFocused(undefined)}
        onPointerLeave={() => setHovered(undefined)}
      >
        {bars.map(({ label, count, isChosen }, index) => (
          <button
            key={index}
            type="button"
            tabIndex={index === tabStop ? 0 : -1}
            aria-label={messages.counted(label, count, count.toLocaleString(locale))}
            aria-pressed={isChosen}
            aria-disabled={isDisabled || undefined}
            data-part="bar"
            data-lit={isLit(index) ? '' : undefined}
            data-empty={count ? undefined : ''}
            style={shareOf(count, most)}
            onFocus={() => setFocused(index)}
            onPointerDown={({ button, currentTarget, pointerId }) => {
              // A touch would otherwise report only to the bar that it began on.
              if (currentTarget.hasPointerCapture?.(pointerId))
                currentTarget.releasePointerCapture(pointerId);
              if (button === 0 && !isDisabled) setDrag({ from: index, to: index });
            }}
            onPointerEnter={() => {
              setHovered(index);
              setDrag((old) => old && { ...old, to: index });
            }}
            onClick={({ shiftKey }) => {
              const adds = shiftKey && firstChosen >= 0;
              choose(!adds ? index : index < firstChosen ? lastChosen : firstChosen, index);
            }}
          />
        ))}
      </div>
      {read ? (
        <div data-part="axis" data-reading="" aria-hidden>
          <span>{read.label}</span>
          <span>{read.count.toLocaleString(locale)}</span>
        </div>
      ) : (
        <div data-part="axis" aria-hidden>
          <bdi>{facet.format(bars[0]!.min)}</bdi>
          {bars.length > 1 && <bdi>{facet.format(axisEnd(bars.at(-1)!))}</bdi>}
        </div>
      )}
    </div>
  );
}
