import { resolveToMany } from '../../spec/check/check-tree.js';
import type { SpecOptions } from '../../spec/format/types.js';
import type { RelationField } from '../../spec/schema/types.js';
import type { FilterGroup, Scope } from './nodes.js';

/** The scope of the rows of a to-many relation. */
export function scopeOver(scope: Scope, path: string): Scope {
  const relation = resolveToMany(scope.relation, path).field as RelationField;
  return { ...scope, relation, prefix: `${scope.prefix}${path}__` };
}

/** The scope of a group's children. */
export const scopeInside = ({ scope, over }: Pick<FilterGroup, 'scope' | 'over'>): Scope =>
  over ? scopeOver(scope, over.path) : scope;

/** For checking a spec about the rows of a scope. */
export const optionsIn = ({ relation, allowRegex, allowExpressions }: Scope): SpecOptions => ({
  schema: relation.fields,
  allowRegex,
  allowExpressions,
});
