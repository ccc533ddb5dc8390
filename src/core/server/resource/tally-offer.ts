import { isObject } from '../../base/data/is-object.js';
import { requireCount } from '../../base/data/require-count.js';
import { quote } from '../../base/text/quote.js';
import { findTarget, pathOf, rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';

/** What a server lets a client tally. A path stands for its date parts, bands and prefixes too. */
export interface TallyOffer {
  /** The paths that rows may be grouped by. */
  by: readonly string[];
  /** The paths that may be totalled. */
  totals: readonly string[];
  /** In one request. @default 20 */
  maxAsks: number;
  /** For one ask. @default 1000 */
  maxGroups: number;
}

export const DEFAULT_LIMITS = { maxAsks: 20, maxGroups: 1000 };

export function tallyOffer({
  schema,
  tally,
}: {
  schema: Schema;
  tally?: Partial<TallyOffer>;
}): TallyOffer | undefined {
  if (!tally) return undefined;
  const {
    by = [],
    totals = [],
    maxAsks = DEFAULT_LIMITS.maxAsks,
    maxGroups = DEFAULT_LIMITS.maxGroups,
  } = tally;
  requireCount('maxAsks', maxAsks, 1);
  requireCount('maxGroups', maxGroups, 1);
  function spelt(path: string): string {
    const target = findTarget(rootOf(schema), path);
    if (target && !target.parts.length) return pathOf(target.steps);
    throw new TypeError(
      `tally names ${quote(path)}. Give the path of a field in the schema, with no date part.`,
    );
  }
  return { by: by.map(spelt), totals: totals.map(spelt), maxAsks, maxGroups };
}

export const offerAsJson = ({ by, totals, maxAsks, maxGroups }: TallyOffer): object => ({
  by,
  totals,
  max_asks: maxAsks,
  max_groups: maxGroups,
});

const isPaths = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === 'string');

export function readOffer(said: unknown): TallyOffer | undefined {
  if (!isObject(said)) return undefined;
  // A renderer may have turned the keys to camel case.
  const { by, totals, max_asks: maxAsks = said.maxAsks, max_groups: maxGroups = said.maxGroups } = said;
  const isWhole =
    isPaths(by) && isPaths(totals) && typeof maxAsks === 'number' && typeof maxGroups === 'number';
  return isWhole ? { by, totals, maxAsks, maxGroups } : undefined;
}
