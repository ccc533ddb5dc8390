import { useMemo } from 'react';
import type { DescribeMessages } from '../../core/backends/describe/describe.js';
import { vocabulary, type Vocabulary } from '../../core/backends/describe/vocabulary.js';
import { mergeMessages, type Overrides } from '../../core/base/text/messages.js';
import { useMessages } from '../shared/defaults.js';
import { withShared } from '../shared/messages.js';

const english = /* @__PURE__ */ withShared(vocabulary, {});

/**
 * The messages for `describe`: the provider's `rules`, then FilterBuilder's operators, then a component's own.
 * Inside a builder, give its messages, since they also hold its prop's.
 */
export function useRuleWords(
  own: Overrides<DescribeMessages>,
  builder?: Vocabulary,
): Vocabulary & Overrides<DescribeMessages> {
  const rules = useMessages('rules', vocabulary, undefined);
  const provided = useMessages('filterBuilder', english, undefined);
  const source = builder ?? provided;
  return useMemo(() => {
    // The builder's other messages share some names with the sentences', and mean something else.
    const shared = Object.entries(source).filter(([name]) => name in vocabulary);
    return mergeMessages(rules as DescribeMessages, Object.fromEntries(shared), own);
  }, [rules, source, own]);
}
