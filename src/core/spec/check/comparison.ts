import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { isNumeric } from '../../base/values/value-types.js';
import { SpecError } from '../format/error.js';
import { COMPARATORS, type Comparator, type Spec } from '../format/types.js';
import { crossesToMany, heldField, type Target } from '../schema/path.js';

/** One field against another. Neither crosses a to-many relation. */
export interface Comparison {
  kind: 'comparison';
  lookup: Comparator;
  target: Target;
  other: Target;
  spec: Spec;
}

export const isComparator = (lookup: string): lookup is Comparator =>
  COMPARATORS.includes(lookup as Comparator);

/** Why a field can be in no comparison and no total, or undefined where it can. */
export function operandFault({ steps, field }: Target): string | undefined {
  if (crossesToMany(steps)) return 'It crosses a to-many relation. Put the rule inside "any".';
  // A comparison or a total would tell what the missing lookups keep back.
  return heldField(field).lookups && 'The schema restricts its lookups, or does not list it.';
}

function kindOf({ field, special, type }: Target): string {
  const held = heldField(field);
  if (!special) return isNumeric(type) ? 'number' : type;
  return held.type === 'country' && held.code === 'alpha3' ? 'three-letter country' : held.type;
}

/** Why two fields cannot be compared, or undefined where they can. */
export function comparisonFault(target: Target, other: Target): string | undefined {
  const [kind, otherKind] = [kindOf(target), kindOf(other)];
  const fault = operandFault(target) ?? operandFault(other);
  if (fault || kind === otherKind) return fault;
  const advice = [kind, otherKind].sort().join() === 'date,datetime' ? ' Add __date to the datetime.' : '';
  return `One is a ${kind}, and the other a ${otherKind}.${advice}`;
}

export function checkComparison(
  written: { lookup: string; path: string; other: string },
  target: Target,
  other: Target,
  at: readonly number[],
): Comparison {
  const { path } = written;
  const lookup = written.lookup === 'eq' ? 'exact' : written.lookup;
  const known = COMPARATORS.filter((each) => target.special?.lookups.includes(each) ?? true);
  if (!isComparator(lookup) || !known.includes(lookup)) {
    throw new SpecError(
      `${quote(written.lookup)} cannot compare ${quote(path)} with another field. Use ${known.join(', ')}.`,
      at,
      coded('lookup_not_allowed', { lookup: written.lookup, path }),
    );
  }
  const fault = comparisonFault(target, other);
  if (fault) {
    throw new SpecError(
      `${quote(path)} cannot be compared with ${quote(written.other)}. ${fault}`,
      at,
      coded('cannot_compare', { path, other: written.other }),
    );
  }
  const spec = [written.lookup, path, { field: written.other }] as unknown as Spec;
  return { kind: 'comparison', lookup, target, other, spec };
}
