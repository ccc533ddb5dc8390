import { checkLeniently } from '../../spec/check/check-tree.js';
import type { Spec } from '../../spec/format/types.js';
import { cutAtToMany, pathOf, type Target } from '../../spec/schema/path.js';
import { relationsOf, toTied } from '../saved/untie.js';
import type { Scope } from './nodes.js';
import { optionsIn } from './scope.js';

/** Whether a rule on a field would be about the same related row as a rule in `spec`. */
export function sharesRow({ steps }: Target, spec: Spec, scope: Scope): boolean {
  const [first, ...rest] = cutAtToMany(steps);
  const clause = rest.length > 0 && checkLeniently(spec, optionsIn(scope));
  return clause ? relationsOf(toTied(clause)).has(pathOf(first!)) : false;
}
