import type { Clause } from '../../spec/check/clause.js';
import { readsText } from '../../spec/format/lookups.js';
import type { Target } from '../../spec/schema/path.js';
import type { Choice, RelationField, Schema } from '../../spec/schema/types.js';
import { valuesOf } from './operators.js';

/** The keys with which a filter compares one relation. */
export interface RelatedKeys {
  /** The names that lead to it from the row. */
  path: string[];
  relation: RelationField;
  keys: string[];
}

/** The keys that sentences would show bare, and whose names a server can give. */
export function unnamedKeys(clauses: readonly (Clause | undefined)[]): RelatedKeys[] {
  const found = new Map<string, RelatedKeys>();
  function visit(each: Clause | undefined, above: Target['steps']): void {
    if (each?.kind === 'group') for (const child of each.children) visit(child, above);
    else if (each?.kind === 'not') visit(each.child, above);
    else if (each?.kind === 'quantified') visit(each.child, [...above, ...each.target.steps]);
    else if (each?.kind === 'rule' && each.lookup !== 'isnull' && !readsText(each.lookup)) {
      const relation = each.target.field;
      if (relation.type !== 'relation' || !relation.autocomplete || relation.choices) return;
      const path = [...above, ...each.target.steps].map(({ name }) => name);
      const before = found.get(path.join('__'))?.keys ?? [];
      const keys = valuesOf(each).flatMap((key) => (key === null ? [] : String(key)));
      found.set(path.join('__'), { path, relation, keys: [...new Set([...before, ...keys])] });
    }
  }
  for (const clause of clauses) visit(clause, []);
  return [...found.values()].filter(({ keys }) => keys.length);
}

/** The schema in which the relation at a path has these choices, so that `describe` writes their labels. */
export function withChoices(schema: Schema, [name, ...rest]: string[], choices: Choice[]): Schema {
  const field = schema[name!];
  if (field?.type !== 'relation') return schema;
  const change = rest.length ? { fields: withChoices(field.fields, rest, choices) } : { choices };
  return { ...schema, [name!]: { ...field, ...change } };
}
