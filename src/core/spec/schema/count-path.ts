import { crossesToMany, findTarget, isToMany, rootOf, type Step } from './path.js';
import type { Schema } from './types.js';

const SUFFIX = '__count';

/**
 * For a path such as `reviews__count`, the steps to the to-many relation that it counts.
 * A related field that is really called `count` wins.
 */
export function countedSteps(schema: Schema, path: string): readonly Step[] | undefined {
  if (!path.endsWith(SUFFIX) || findTarget(rootOf(schema), path)) return undefined;
  const relation = findTarget(rootOf(schema), path.slice(0, -SUFFIX.length));
  const isCountable = relation && isToMany(relation.field) && !crossesToMany(relation.steps.slice(0, -1));
  return isCountable ? relation.steps : undefined;
}
