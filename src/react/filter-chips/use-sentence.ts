import { describe } from '../../core/describe/describe.js';
import { vocabulary, type Vocabulary } from '../../core/describe/vocabulary.js';
import type { Scope } from '../../core/builder/nodes.js';
import { attempt, SpecError } from '../../core/spec/error.js';
import type { Spec } from '../../core/spec/types.js';
import { useBuilder } from '../filter-builder/context.js';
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
