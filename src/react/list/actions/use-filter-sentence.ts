import { describe } from '../../../core/backends/describe/describe.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import { toJson } from '../../../core/spec/format/json.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useRuleWords } from '../../filter/use-rule-words.js';
import type { ChangeListState } from '../change-list/use-change-list.js';
import { useNamedSchema } from '../change-list/use-named-schema.js';

const NO_WORDS = {};

/** A list's filter in words. A related row goes by its key until its name has come. */
export function useFilterSentence<Row>(list: ChangeListState<Row>, filter: Spec, locale: string): string {
  const messages = useRuleWords(NO_WORDS);
  const { schema = {}, allowRegex, allowExpressions } = list;
  const options = { schema, allowRegex, allowExpressions };
  const checked = attempt(() => checkSpec(filter, options));
  const named = useNamedSchema(schema, checked instanceof SpecError ? [] : [checked.clause]);
  if (checked instanceof SpecError) return toJson(filter);
  return describe(filter, { ...options, schema: named, locale, messages });
}
