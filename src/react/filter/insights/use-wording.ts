import { useMemo } from 'react';
import type { DescribeMessages } from '../../../core/backends/describe/describe.js';
import type { Vocabulary } from '../../../core/backends/describe/vocabulary.js';
import { mergeMessages, type Overrides } from '../../../core/base/text/messages.js';
import { describeIn } from '../../../core/filter/insight/wording.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { RelationField } from '../../../core/spec/schema/types.js';
import { useLocale } from '../../shared/defaults.js';
import { useRuleWords } from '../use-rule-words.js';

export interface Wording {
  locale: string;
  vocabulary: Vocabulary;
  /** A rule that is tied to others is not about just "some" related row, so that word is left out. */
  sentence(relation: RelationField, spec: Spec, isTied?: boolean): string;
  /** The arguments of a message about a number. */
  number(count: number): [count: number, written: string];
}

export function useWording(ownLocale: string | undefined, sentences: Overrides<DescribeMessages>): Wording {
  const locale = useLocale(ownLocale);
  const messages = useRuleWords(sentences);
  return useMemo(() => {
    const tied = mergeMessages(messages as DescribeMessages, { related: { some: (rule) => rule } });
    const numbers = new Intl.NumberFormat(locale);
    return {
      locale,
      vocabulary: messages,
      sentence: (relation, spec, isTied) =>
        describeIn(relation, spec, { locale, messages: isTied ? tied : messages }),
      number: (count) => [count, numbers.format(count)],
    };
  }, [locale, messages]);
}
