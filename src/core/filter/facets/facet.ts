import { hasChoices } from '../../backends/describe/choices.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { isNumeric } from '../../base/values/value-types.js';
import type { Rule } from '../../spec/check/rule.js';
import { SpecError } from '../../spec/format/error.js';
import { resolvePath, rootOf, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { stepIn } from './dates.js';
import { boundsIn } from './range.js';
import { tickedIn } from './values.js';

/** Values to tick, a histogram with a range, or years, months and days. */
export type FacetKind = 'values' | 'range' | 'date';

export interface FacetField {
  path: string;
  /** @default the field's */
  label?: string;
  /** @default `range` for numbers, `date` for dates, and `values` for all else and for a field with choices */
  kind?: FacetKind;
}

export interface Facet {
  kind: FacetKind;
  target: Target;
}

function kindsFor(target: Target): FacetKind[] {
  const { type, special, field } = target;
  if (field.type === 'relation' || (special && !special.own)) return ['values'];
  const isDate = (type === 'date' || type === 'datetime') && !special;
  const own = isNumeric(type) ? 'range' : isDate ? 'date' : undefined;
  if (!own) return ['values'];
  return hasChoices(target) || special ? ['values', own] : [own, 'values'];
}

/** @throws SpecError for a path outside the schema, or a kind that does not fit its field. */
export function resolveFacet({ path, kind }: FacetField, schema: Schema): Facet {
  const target = resolvePath(rootOf(schema), path);
  const kinds = kindsFor(target);
  if (kind === undefined || kinds.includes(kind)) return { kind: kind ?? kinds[0]!, target };
  throw new SpecError(
    `The facet ${quote(path)} cannot be of the kind ${quote(kind)}, only: ${kinds.join(', ')}.`,
    [],
    coded('bad_setup'),
  );
}

/** Whether a rule on a facet's field is of a kind that a choice in it makes. */
export function couldChoose({ kind }: Facet, rule: Rule): boolean {
  const { lookup, target } = rule;
  if (lookup === 'in') return kind !== 'date';
  if (kind !== 'date') return (kind === 'range' ? boundsIn([rule]) : tickedIn([rule])) !== undefined;
  // Where the schema allows no `range`, a period is written as its two ends.
  const isEnd = (lookup === 'gte' || lookup === 'lte') && target.scalar.lookups?.includes('range') === false;
  return isEnd || stepIn([rule]) !== undefined;
}
