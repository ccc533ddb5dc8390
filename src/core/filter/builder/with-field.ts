import { hasChoices } from '../../backends/describe/choices.js';
import { isToMany, keyName, pathOf, resolvePath } from '../../spec/schema/path.js';
import type { FilterRule, Scope } from './nodes.js';
import { offeredParts } from './offered.js';
import { retarget } from './rule-edits.js';

/** The value of an array with choices is asked of the array: "Tags has any of" means the same, and reads better. */
function plainerPath({ relation }: Scope, path: string): string {
  const target = resolvePath(relation, path);
  const holder = target.steps.at(-2)?.field;
  const isArray = holder?.type === 'relation' && isToMany(holder) && keyName(holder) === 'value';
  const isItsValue = isArray && target.steps.at(-1)!.name === 'value';
  return isItsValue && target.type === 'text' && hasChoices(target)
    ? pathOf(target.steps.slice(0, -1))
    : path;
}

export function withField(rule: FilterRule, chosen: string): FilterRule {
  const path = plainerPath(rule.scope, chosen);
  if (path === rule.path && rule.target && !rule.aggregate) return rule;
  return retarget(rule, path, offeredParts(resolvePath(rule.scope.relation, path), rule.scope)[0]);
}
