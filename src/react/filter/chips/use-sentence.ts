import type { Scope } from '../../../core/filter/builder/nodes.js';
import { describeIn } from '../../../core/filter/insight/wording.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useBuilder } from '../builder/context.js';
import { useRuleWords } from '../use-rule-words.js';
import type { FilterChipsMessages } from './messages.js';

/** Says a spec in the builder's words. One that does not fit the schema has no sentence. */
export function useSentence(
  { relation }: Scope,
  { sentences }: FilterChipsMessages,
): (spec: Spec) => string | undefined {
  const { messages, locale } = useBuilder();
  const words = useRuleWords(sentences, messages);
  return (spec) => {
    const text = attempt(() => describeIn(relation, spec, { locale, messages: words }));
    return text instanceof SpecError ? undefined : text;
  };
}
