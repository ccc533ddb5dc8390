import { useQueries } from '@tanstack/react-query';
import { unnamedKeys, withChoices } from '../../../core/backends/describe/related-names.js';
import type { Clause } from '../../../core/spec/check/clause.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { useClient } from '../../server/use-client.js';
import { namesQuery } from './names-query.js';

/** The schema with which `describe` calls these filters' related rows by name. Each goes by its key until that has come. */
export function useNamedSchema(schema: Schema, clauses: readonly (Clause | undefined)[]): Schema {
  const wanted = unnamedKeys(clauses);
  const queries = wanted.map(({ relation, keys }) => namesQuery(relation, keys));
  const replies = useQueries({ queries }, useClient());
  let named = schema;
  for (const [index, { path }] of wanted.entries()) {
    const choices = replies[index]?.data?.map(([value, label]) => ({ value, label }));
    if (choices) named = withChoices(named, path, choices);
  }
  return named;
}
