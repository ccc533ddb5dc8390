import { exactSum } from '../../base/values/exact-sum.js';
import type { Recipe } from '../../list/outline/recipe.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import type { TallyKey } from '../../spec/tally/types.js';
import { and } from '../../spec/write/combine.js';

/** A level whose sections are a tally's groups, one for one. Its functions take a group's keys, where those are not null. */
export interface Grouping {
  by: readonly TallyKey[];
  valueOf(keys: readonly unknown[]): unknown;
  /** Selects the group's rows. */
  select(keys: readonly unknown[]): Spec;
}

const exactly = (paths: readonly string[], valueOf: Grouping['valueOf'] = ([key]) => key): Grouping => ({
  by: paths,
  valueOf,
  select: (keys) => and(...paths.map((path, i): Spec => ['exact', path, keys[i] as Scalar])),
});

function inBands(path: string, bands: number | readonly number[], { type }: Target): Grouping {
  // A rule on an integer takes no fraction.
  const bound = (edge: number | string): Scalar =>
    type === 'integer' && typeof edge === 'number' ? Math.ceil(edge) : edge;
  return {
    by: [{ path, bands }],
    valueOf: ([key]) => key,
    select([key]) {
      const start = key as number | string;
      const end = typeof bands === 'number' ? exactSum([start, bands]) : bands.find((edge) => edge > +start);
      return and(
        +start === -Infinity ? [] : ['gte', path, bound(start)],
        end === undefined ? [] : ['lt', path, bound(end)],
      );
    },
  };
}

const padded = (number: unknown, digits: number): string => String(number).padStart(digits, '0');

export function groupingOf(recipe: Exclude<Recipe, { kind: 'letter' }>, target: Target): Grouping {
  const { path } = recipe;
  if (recipe.kind === 'field') return exactly([path]);
  if (recipe.kind === 'band') return inBands(path, recipe.bands, target);
  if (recipe.part === 'year_month')
    return exactly(
      [`${path}__year`, `${path}__month`],
      ([year, month]) => `${padded(year, 4)}-${padded(month, 2)}`,
    );
  return exactly([recipe.part === 'date' && target.type === 'date' ? path : `${path}__${recipe.part}`]);
}

export const selectGroup = (path: string, { select }: Grouping, keys: readonly unknown[]): Spec =>
  keys[0] === null ? ['isnull', path, true] : select(keys);
