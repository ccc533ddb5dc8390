import { hasText, type ScalarType } from '../../base/values/value-types.js';
import type { RelativeLookup } from './period.js';

/** What a lookup takes: a value of the field's type, text, a regex, a list, two ends, true or false, or a period. */
export type ArgumentShape = 'value' | 'text' | 'pattern' | 'list' | 'pair' | 'flag' | 'period';

export const lookups = {
  exact: 'value',
  iexact: 'text',
  contains: 'text',
  icontains: 'text',
  startswith: 'text',
  istartswith: 'text',
  endswith: 'text',
  iendswith: 'text',
  in: 'list',
  gt: 'value',
  gte: 'value',
  lt: 'value',
  lte: 'value',
  range: 'pair',
  isnull: 'flag',
  regex: 'pattern',
  iregex: 'pattern',
  within: 'value',
  during: 'period',
  before: 'period',
  after: 'period',
} as const satisfies Record<string, ArgumentShape>;

export type Lookup = keyof typeof lookups;

/** The lookups that a backend compares a value by. Relative ones are fixed before they reach it. */
export type Comparing = Exclude<Lookup, 'isnull' | RelativeLookup>;

export const isLookup = (name: string): name is Lookup => Object.hasOwn(lookups, name);

export const readsText = (lookup: Lookup): boolean =>
  lookups[lookup] === 'text' || lookups[lookup] === 'pattern';

export function fitsType(lookup: Lookup, type: ScalarType): boolean {
  if (lookups[lookup] === 'period') return type === 'date';
  return !readsText(lookup) || hasText(type);
}

/** The type of a lookup's values: `contains` takes text even on a number. */
export const argumentType = (lookup: Lookup, type: ScalarType): ScalarType =>
  readsText(lookup) ? 'text' : type;
