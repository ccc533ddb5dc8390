import { quote } from '../../base/text/quote.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { SpecError } from '../format/error.js';
import { crossesToMany, keySteps, resolvePath, rootOf, type Step } from '../schema/path.js';
import type { Behaviour } from '../schema/special.js';
import type { Schema } from '../schema/types.js';

/** Paths to sort by, each with a leading `-` for descending, as in Django's `order_by`. */
export type Ordering = readonly string[];

export interface SortKey {
  /** They end at a value: a relation is sorted by its key. */
  steps: readonly Step[];
  type: ScalarType;
  special: Behaviour | undefined;
  descending: boolean;
}

const MOST_KEYS = 10;

export function checkOrdering(ordering: Ordering, schema: Schema): SortKey[] {
  if (ordering.length > MOST_KEYS)
    throw new SpecError(`The ordering has more than ${MOST_KEYS} fields. Take some out.`);
  return ordering.map((written, index) => {
    const descending = written.startsWith('-');
    const path = descending ? written.slice(1) : written;
    const { steps, field, parts, type, special } = resolvePath(rootOf(schema), path, [index]);
    if (parts.length || crossesToMany(steps)) {
      throw new SpecError(
        `Rows cannot be sorted by ${quote(written)}. Use a whole field that each row has one of.`,
        [index],
      );
    }
    return { steps: [...steps, ...keySteps(field)], type, special, descending };
  });
}
