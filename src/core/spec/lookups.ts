import type { ScalarType } from '../schema/types.js';
import { valueTypes } from '../values/value-types.js';

/** What a lookup takes: a value of the field's type, text, a regex, a list, two ends, or true or false. */
export type ArgumentShape = 'value' | 'text' | 'pattern' | 'list' | 'pair' | 'flag';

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
} as const satisfies Record<string, ArgumentShape>;

export type Lookup = keyof typeof lookups;

export const isLookup = (name: string): name is Lookup => Object.hasOwn(lookups, name);

export const readsText = (lookup: Lookup): boolean =>
  lookups[lookup] === 'text' || lookups[lookup] === 'pattern';

export function fitsType(lookup: Lookup, type: ScalarType): boolean {
  return !readsText(lookup) || valueTypes[type].text !== undefined;
}

/** The type of a lookup's values: `contains` takes text even on a number. */
export const argumentType = (lookup: Lookup, type: ScalarType): ScalarType =>
  readsText(lookup) ? 'text' : type;
