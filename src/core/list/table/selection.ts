import type { ExpressionSpec, Spec } from '../../spec/format/types.js';

/** A row's primary key. */
export type RowKey = string | number;

/** The rows that a reader has chosen, as plain JSON. */
export type Selection<Filter extends ExpressionSpec = Spec> =
  | { readonly keys: readonly RowKey[] }
  | {
      /** The list that was on screen. Its filter holds any locked rules, and no relative dates. */
      readonly query: { readonly filter: Filter; readonly search: string; readonly timeZone?: string };
      /** The rows that were unticked from it. */
      readonly except: readonly RowKey[];
      /** How many rows the reader was told were selected, which is without those. */
      readonly count: number;
    };

export const selectionSize = (selection: Selection<ExpressionSpec>): number =>
  'keys' in selection ? selection.keys.length : selection.count;
