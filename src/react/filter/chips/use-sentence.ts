import { describe } from '../../../core/backends/describe/describe.js';
import { vocabulary, type Vocabulary } from '../../../core/backends/describe/vocabulary.js';
import type { Scope } from '../../../core/filter/builder/nodes.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useBuilder } from '../builder/context.js';
import type { FilterChipsMessages } from './messages.js';

/** Says a spec in the builder's words. One that does not fit the schema has no sentence. */
export function useSentence(
  { relation, allowRegex }: Scope,
  { sentences }: FilterChipsMessages,
): (spec: Spec) => string | undefined {
  const { messages, locale } = useBuilder();
  return (spec) => {
    const words = Object.fromEntries(
      Object.keys(vocabulary).map((name) => [name, messages[name as keyof Vocabulary]]),
    );
    const text = attempt(() =>
      describe(spec, { schema: relation.fields, allowRegex, locale, messages: { ...words, ...sentences } }),
    );
    return text instanceof SpecError ? undefined : text;
  };
}
