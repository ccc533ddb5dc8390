import type { ReactElement } from 'react';
import { hasChoices } from '../../../core/backends/describe/choices.js';
import { createFormatter } from '../../../core/backends/describe/format.js';
import { lookupOf, shapeOfOperator } from '../../../core/backends/describe/operators.js';
import { periodText } from '../../../core/backends/describe/period-words.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { entriesOf } from '../../../core/filter/builder/rule.js';
import { otherText, valuePathOf } from '../../../core/filter/builder/subject.js';
import { readsText } from '../../../core/spec/format/lookups.js';
import type { Period } from '../../../core/spec/format/period.js';
import type { Target } from '../../../core/spec/schema/path.js';
import { NamedKeys } from '../../inputs/widgets/named-keys.js';
import { findEditor } from '../../inputs/widgets/use-widget.js';
import { useBuilder } from './context.js';
import { importInput } from './source-editor.js';

/** A rule's value as people read it. */
export function ValueText({
  rule,
  target,
}: {
  rule: FilterRule;
  target: Target;
}): ReactElement | string | undefined {
  const { messages, widgets, locale, timeZone } = useBuilder();
  if (rule.other) return otherText(rule, messages);
  const shape = shapeOfOperator(rule.operator);
  const entries = entriesOf(rule);
  if (shape === 'period') return periodText(entries as Period, locale, messages);
  const write = readsText(lookupOf(rule.operator))
    ? String
    : createFormatter(target, { locale, timeZone, yes: messages.yes, no: messages.no }, 'argument');
  const texts = entries.map((entry) => write(entry) || messages.blankValue);
  if (shape === 'pair') return texts.join(` ${messages.through ?? messages.and} `);
  if (shape === 'list' && !texts.length) return messages.emptyList;

  const { field, type } = target;
  const isKey = field.type === 'relation' && !hasChoices(target);
  const { source } = findEditor(widgets, { path: valuePathOf(rule), field, type, choices: undefined }, isKey);
  return source ? (
    <NamedKeys
      importInput={importInput}
      source={source}
      field={field}
      keys={entries}
      texts={texts}
      join={messages.joinValues!}
    />
  ) : (
    messages.joinValues!(texts)
  );
}
