import type { DatePart } from '../../base/values/date-parts.js';
import type { Sectionizer } from './types.js';

export type SectionPart = Exclude<DatePart, 'time'> | 'year_month';

/** How a ready-made sectionizer makes a key of a value. Unlike its function, this can be put to a server. */
export type Method =
  | { kind: 'field' }
  | { kind: 'band'; bands: number | readonly number[] }
  | { kind: 'date'; part: SectionPart; timeZone: string | undefined }
  | { kind: 'letter' };

export type Recipe = Method & { path: string };

// Kept beside the function, as an app may copy it into a sectionizer of its own.
const recipes = new WeakMap<object, Recipe>();

/** Undefined for a function of the app's own. */
export const recipeOf = (key: Sectionizer<never>['key']): Recipe | undefined =>
  typeof key === 'string' ? { kind: 'field', path: key } : recipes.get(key);

export function withRecipe<Key extends object>(key: Key, recipe: Recipe | undefined): Key {
  if (recipe) recipes.set(key, recipe);
  return key;
}
