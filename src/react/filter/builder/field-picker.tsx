import type { ReactElement } from 'react';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { pathOf } from '../../../core/spec/schema/path.js';
import { Picker } from '../../shared/popups/picker.js';
import { useBuilder } from './context.js';
import { keyOf, useFieldList, type FieldListOption } from './use-field-list.js';

export function FieldPicker({
  rule,
  describedBy,
}: {
  rule: FilterRule;
  describedBy: string | undefined;
}): ReactElement {
  const { actions, messages, perform } = useBuilder();
  const { id, target, scope } = rule;
  const { optionsFor, enter } = useFieldList(scope);

  function onPick({ steps, leads, quantifier }: FieldListOption): void {
    if (leads) return enter(steps);
    if (!quantifier) return actions.setField(id, pathOf(steps));
    perform(() => {
      actions.setQuantifier(id, quantifier, pathOf(steps));
      return id;
    }, messages.added.group);
  }

  return (
    <Picker
      part="field"
      text={rule.fault ? String(rule.source![1]) : target && pathLabel(target.steps)}
      placeholder={messages.chooseField}
      aria-describedby={describedBy}
      onOpen={() => enter([])}
      list={{
        label: messages.field,
        messages,
        optionsFor,
        onPick,
        selected: target ? [keyOf(target.steps)] : [],
      }}
    />
  );
}
