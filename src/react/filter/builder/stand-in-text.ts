import { shapeOfOperator } from '../../../core/backends/describe/operators.js';
import { periodText } from '../../../core/backends/describe/period-words.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { entriesOf } from '../../../core/filter/builder/rule.js';
import { otherText } from '../../../core/filter/builder/subject.js';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import type { Period } from '../../../core/spec/format/period.js';
import type { FilterBuilderMessages } from './messages.js';

const LISTED = 10;

/** A rule's value as the spec holds it, until its editor or its formatter has come. */
export function standInText(
  rule: FilterRule,
  messages: FilterBuilderMessages,
  locale: string,
): string | undefined {
  if (rule.other) return otherText(rule, messages);
  const shape = shapeOfOperator(rule.operator);
  const entries: readonly Entry[] = entriesOf(rule).filter(
    (entry) => entry !== undefined && !isRejected(entry),
  );
  if (shape === 'period' && rule.spec) return periodText(entries as Period, locale, messages);
  if (shape !== 'list') return entries.join(' – ');
  return messages.joinValues!(entries.slice(0, LISTED).map(String)) + (entries.length > LISTED ? '…' : '');
}
