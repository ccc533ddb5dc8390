import { useMemo } from 'react';
import type { DescribeMessages } from '../../../core/backends/describe/describe.js';
import { vocabulary, type Vocabulary } from '../../../core/backends/describe/vocabulary.js';
import { mergeMessages, type Overrides } from '../../../core/base/text/messages.js';
import { describeIn } from '../../../core/filter/insight/wording.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { RelationField } from '../../../core/spec/schema/types.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import type { FilterBuilderMessages } from '../builder/messages.js';

export interface Wording {
  locale: string;
  vocabulary: Vocabulary;
  /** A rule that is tied to others is not about just "some" related row, so that word is left out. */
  sentence(relation: RelationField, spec: Spec, isTied?: boolean): string;
  /** The arguments of a message about a number. */
  number(count: number): [count: number, written: string];
}

/** Says rules in the words that the provider gives FilterBuilder, so that they are translated once. */
export function useWording(ownLocale: string | undefined, sentences: Overrides<DescribeMessages>): Wording {
  const locale = useLocale(ownLocale);
  const provided = useMessages('filterBuilder', vocabulary as FilterBuilderMessages, undefined);
  return useMemo(() => {
    // The builder's other messages share some names with the sentences', and mean something else.
    const shared = Object.entries(provided).filter(([name]) => name in vocabulary);
    const messages = mergeMessages(Object.fromEntries(shared) as DescribeMessages, sentences);
    const tied = mergeMessages(messages, { related: { some: (rule) => rule } });
    const numbers = new Intl.NumberFormat(locale);
    return {
      locale,
      vocabulary: messages,
      sentence: (relation, spec, isTied) =>
        describeIn(relation, spec, { locale, messages: isTied ? tied : messages }),
      number: (count) => [count, numbers.format(count)],
    };
  }, [locale, provided, sentences]);
}
