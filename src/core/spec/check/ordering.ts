import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { SpecError } from '../format/error.js';
import type { SpecOptions } from '../format/types.js';
import { countedSteps } from '../schema/count-path.js';
import { crossesToMany, findTarget, keySteps, resolvePath, rootOf, type Step } from '../schema/path.js';
import type { Behaviour } from '../schema/special.js';
import type { Schema } from '../schema/types.js';
import { readTerm, type SortTerm } from './ordering-terms.js';

/** Paths to sort by, each with a leading `-` for descending, as in Django's `order_by`. A name may be in double quotes: `"-5 to 0"`. */
export type Ordering = readonly string[];

/** `shown` puts blanks last in both directions, and sorts text choices by their labels. `stored` is the database's order. */
export type SortAs = 'stored' | 'shown';

export interface SortKey {
  /** They end at a value: a relation is sorted by its key. */
  steps: readonly Step[];
  /** Whether they end at a to-many relation instead, whose rows are counted. */
  isCount?: boolean;
  type: ScalarType;
  special: Behaviour | undefined;
  descending: boolean;
}

const MOST_KEYS = 10;

/** A leading minus is part of the name where only that reading fits the schema. */
export function termIn(schema: Schema, written: string): SortTerm {
  const term = readTerm(written);
  const isKnown = (path: string): boolean => findTarget(rootOf(schema), path) !== undefined;
  return !isKnown(term.path) && isKnown(written) ? { path: written, descending: false } : term;
}

export function checkOrdering(
  ordering: Ordering,
  { schema, allowExpressions }: Pick<SpecOptions, 'schema' | 'allowExpressions'>,
): SortKey[] {
  if (ordering.length > MOST_KEYS)
    throw new SpecError(
      `The ordering has more than ${MOST_KEYS} fields. Take some out.`,
      [],
      coded('too_many_sort_fields', { limit: MOST_KEYS }),
    );
  return ordering.map((written, index) => {
    const { path, descending } = termIn(schema, written);
    const counted = countedSteps(schema, path);
    if (counted) {
      if (allowExpressions)
        return { steps: counted, isCount: true, type: 'integer', special: undefined, descending };
      throw new SpecError(
        `Rows cannot be sorted by ${quote(written)}. Counts of related rows are off unless allowExpressions is set.`,
        [index],
        coded('cannot_sort', { path }),
      );
    }
    const { steps, field, parts, type, special } = resolvePath(rootOf(schema), path, [index]);
    if (parts.length || crossesToMany(steps)) {
      throw new SpecError(
        `Rows cannot be sorted by ${quote(written)}. Use a whole field that each row has one of.`,
        [index],
        coded('cannot_sort', { path }),
      );
    }
    return { steps: [...steps, ...keySteps(field)], type, special, descending };
  });
}
