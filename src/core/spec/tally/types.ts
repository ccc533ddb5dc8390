import type { TotalName } from '../format/totals.js';
import type { ExpressionSpec } from '../format/types.js';

/** A path, or a coarser key made from one. */
export type TallyKey =
  | string
  /**
   * Bands of one width, or between ascending edges. The key is a band's lower edge, and `"-Infinity"` below the first.
   * With `'auto'`, the width is the smallest power of ten of which 200 reach from the lowest value to the highest.
   */
  | { readonly path: string; readonly bands: number | readonly number[] | 'auto' }
  /** The first characters of a text, as they are written. */
  | { readonly path: string; readonly prefix: number };

export type TallyOrder = 'key' | '-key' | '-count';

/** How many rows there are, and with what totals, by these keys. */
export interface TallyAsk {
  /** Picks the rows. It does not narrow their keys. */
  readonly filter?: ExpressionSpec;
  readonly by: readonly TallyKey[];
  readonly totals?: readonly (readonly [name: TotalName, path: string])[];
  /** Null comes last, text goes by code point, and groups of one size go by key. @default 'key' */
  readonly order?: TallyOrder;
  /** The most groups to give. */
  readonly limit?: number;
}

export interface TallyGroup {
  /** One for each of `by`. */
  keys: unknown[];
  count: number;
  /** One for each of `totals`. A date, a time, and a number that a double would round are strings. */
  totals: (number | string | null)[];
}

/** A server's answer to one ask. */
export interface TallyAnswer {
  groups: TallyGroup[];
  /** Whether a limit left groups out. */
  more: boolean;
}
