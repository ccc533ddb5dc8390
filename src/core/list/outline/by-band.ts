import type { Accessor } from '../../base/data/accessor.js';
import { quote } from '../../base/text/quote.js';
import { derived, fieldOf, type SectionizerOptions } from './by-field.js';
import { tidy, toNumber } from './numbers.js';
import type { Sectionizer } from './types.js';

export interface ByBandOptions<Item> extends SectionizerOptions<Item> {
  /** How the edges are written in a heading, such as `{ style: 'currency', currency: 'USD' }`. */
  format?: Intl.NumberFormatOptions;
}

interface Bands {
  startOf(value: number): number;
  endOf(start: number): number | undefined;
}

function evenBands(width: number): Bands {
  if (!Number.isFinite(width) || width <= 0) {
    throw new RangeError(`Bands need a width above 0 or a list of edges, not ${quote(width)}.`);
  }
  return {
    startOf(value) {
      // Rounding down would put 0.3 under 0.2, since 0.3 / 0.1 is just below 3.
      const nearest = Math.round(value / width);
      const edge = tidy(nearest * width);
      return edge > value ? tidy((nearest - 1) * width) : edge;
    },
    endOf: (start) => (Number.isFinite(start) ? tidy((Math.round(start / width) + 1) * width) : undefined),
  };
}

function listedBands(edges: readonly number[]): Bands {
  if (
    !edges.length ||
    !edges.every((edge, i) => Number.isFinite(edge) && edge > (edges[i - 1] ?? -Infinity))
  ) {
    throw new RangeError(`The edges of bands must be numbers that ascend, not ${quote(edges)}.`);
  }
  return {
    startOf: (value) => (Number.isNaN(value) ? NaN : (edges.findLast((edge) => edge <= value) ?? -Infinity)),
    endOf: (start) => edges.find((edge) => edge > start),
  };
}

/** Bands of one width, or between the given edges. A band holds its lower edge, which is its key, and not its upper. */
export function byBand<Item>(
  on: Accessor<Item>,
  bands: number | readonly number[],
  { format, ...options }: ByBandOptions<Item> = {},
): Sectionizer<Item> {
  const own = Array.isArray(bands) ? [...bands] : (bands as number);
  const { startOf, endOf } = Array.isArray(own) ? listedBands(own) : evenBands(own);
  return {
    ...derived(on, { kind: 'band', bands: own }, (value) => startOf(toNumber(value))),
    heading({ key }, context) {
      if (typeof key !== 'number' || Number.isNaN(key)) return undefined;
      const { prefix = '', suffix = '' } = (!format && fieldOf(on, context)?.written) || {};
      const write = (edge: number): string =>
        edge
          .toLocaleString(context.locale, format ?? { useGrouping: 'min2', maximumFractionDigits: 20 })
          .replace(/\p{Nd}/u, (digit) => prefix + digit) + suffix;
      const end = endOf(key);
      if (key === -Infinity) return end === undefined ? write(key) : `< ${write(end)}`;
      return end === undefined ? `≥ ${write(key)}` : `${write(key)} – ${write(end)}`;
    },
    ...options,
  };
}
