import { useQueries } from '@tanstack/react-query';
import { describe } from '../../../core/backends/describe/describe.js';
import { unnamedKeys, withChoices } from '../../../core/backends/describe/related-names.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import { toJson } from '../../../core/spec/format/json.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useRuleWords } from '../../filter/use-rule-words.js';
import { useClient } from '../../server/use-client.js';
import { namesQuery } from '../change-list/names-query.js';
import type { ChangeListState } from '../change-list/use-change-list.js';

const NO_WORDS = {};

/** A list's filter in words. A related row goes by its key until its name has come. */
export function useFilterSentence<Row>(list: ChangeListState<Row>, filter: Spec, locale: string): string {
  const messages = useRuleWords(NO_WORDS);
  const { schema = {}, allowRegex, allowExpressions } = list;
  const options = { schema, allowRegex, allowExpressions };
  const checked = attempt(() => checkSpec(filter, options));
  const wanted = checked instanceof SpecError ? [] : unnamedKeys(checked.clause);
  const queries = wanted.map(({ relation, keys }) => namesQuery(relation, keys));
  const replies = useQueries({ queries }, useClient());
  if (checked instanceof SpecError) return toJson(filter);

  let named = schema;
  for (const [index, { path }] of wanted.entries()) {
    const choices = replies[index]?.data?.map(([value, label]) => ({ value, label }));
    if (choices) named = withChoices(named, path, choices);
  }
  return describe(filter, { ...options, schema: named, locale, messages });
}
