import { requireCount } from '../../base/data/require-count.js';

/** Page numbers in order, with null for each gap. */
export type PageRange = (number | null)[];

interface Position {
  page: number;
  numPages: number;
}

export interface ElidedRangeOptions extends Position {
  /** Pages on each side of the current one. @default 3, or 2 in a constant-width range */
  onEachSide?: number;
  /** Pages at each end. @default 2, or 1 in a constant-width range */
  onEnds?: number;
}

export interface DiggRangeOptions extends Position {
  /** The pages in the window around the current one. @default 10 */
  body?: number;
  /** Pages at each end. @default 2 */
  tail?: number;
  /** The pages kept beyond the current one when the window joins an end. @default 4, or less in a small body */
  padding?: number;
  /** A window this close to an end joins it. @default 4 */
  margin?: number;
  /** Shows no pages at the far end. @default false */
  alignLeft?: boolean;
}

function check({ page, numPages }: Position, counts: Record<string, number>): void {
  requireCount('numPages', numPages, 1);
  requireCount('page', page, 1);
  if (page > numPages) throw new RangeError(`page is ${page}, of ${numPages}. Take it from paginate().`);
  for (const name in counts) requireCount(name, counts[name], 0);
}

/** Joins runs of pages. A gap stands only where pages are left out. */
function join(numPages: number, ...runs: [first: number, last: number][]): PageRange {
  const range: PageRange = [];
  let shown = 0;
  for (const [first, last] of runs) {
    for (let page = Math.max(first, shown + 1); page <= Math.min(last, numPages); shown = page++) {
      if (page > shown + 1) range.push(null);
      range.push(page);
    }
  }
  return shown < numPages ? [...range, null] : range;
}

function withEnds(numPages: number, ends: number, first: number, last: number): PageRange {
  return join(numPages, [1, ends], [first, last], [numPages - ends + 1, numPages]);
}

/** Django's `get_elided_page_range`. */
export function elidedRange({ page, numPages, onEachSide = 3, onEnds = 2 }: ElidedRangeOptions): PageRange {
  check({ page, numPages }, { onEachSide, onEnds });
  const reach = onEachSide + onEnds;
  if (numPages <= reach * 2) return join(numPages, [1, numPages]);
  const first = page > reach + 2 ? page - onEachSide : 1;
  const last = page < numPages - reach - 1 ? page + onEachSide : numPages;
  // An end that the window has reached is no longer than the window, even where `onEnds` is.
  return join(
    numPages,
    [1, Math.min(onEnds, last)],
    [first, last],
    [Math.max(numPages - onEnds + 1, first), numPages],
  );
}

/** A range of one length on every page, so that nothing moves under the pointer. A gap hides two pages or more. */
export function constantRange({ page, numPages, onEachSide = 2, onEnds = 1 }: ElidedRangeOptions): PageRange {
  check({ page, numPages }, { onEachSide, onEnds });
  const reach = onEachSide + onEnds + 2;
  if (numPages < reach * 2) return join(numPages, [1, numPages]);
  const centre = Math.min(Math.max(page, reach), numPages - reach + 1);
  const first = centre > reach ? centre - onEachSide : 1;
  return withEnds(numPages, onEnds, first, centre <= numPages - reach ? centre + onEachSide : numPages);
}

/** `1 2 … 48 49 50 51 52 … 99 100`: a window around the current page, which joins an end when it comes near. */
export function diggRange({
  page,
  numPages,
  body = 10,
  tail = 2,
  margin = 4,
  alignLeft,
  ...rest
}: DiggRangeOptions): PageRange {
  requireCount('body', body, 1);
  const mostPadding = Math.ceil(body / 2) - 1;
  const { padding = Math.min(4, mostPadding) } = rest;
  check({ page, numPages }, { tail, margin, padding });
  if (padding > mostPadding)
    throw new RangeError(`padding is ${padding}. A body of ${body} allows ${mostPadding}.`);

  const start = Math.max(1, Math.min(Math.floor(page - body / 2) + 1, numPages - body + 1));
  const end = start + body - 1;
  const joinsLeft = start <= tail + margin;
  const last = joinsLeft ? Math.max(body, Math.min(page + padding, end)) : end;
  if (alignLeft) {
    const range = join(numPages, [1, tail], [joinsLeft ? 1 : start, last]);
    return range.at(-1) ? range : range.slice(0, -1);
  }
  if (last <= numPages - tail - margin) return withEnds(numPages, tail, joinsLeft ? 1 : start, last);
  return withEnds(
    numPages,
    tail,
    joinsLeft ? 1 : Math.min(numPages - body + 1, Math.max(page - padding, start)),
    numPages,
  );
}
