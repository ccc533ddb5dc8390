import type { ReactElement } from 'react';
import { allActions } from '../../../core/filter/builder/all-actions.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { pathOf } from '../../../core/spec/schema/path.js';
import { PickerPopup } from '../../shared/popups/picker-popup.js';
import type { OpenPicker } from '../../shared/popups/types.js';
import { useBuilder } from './context.js';
import { measureKey, setMeasure } from './measure-key.js';
import { keyOf, useFieldList, type FieldListOption } from './use-field-list.js';

/** The list that a FieldPicker opens. */
export function Popup({ rule, picker }: { rule: FilterRule; picker: OpenPicker }): ReactElement {
  const { actions, extras, messages, perform } = useBuilder();
  const { id, target, measure, scope } = rule;
  const { optionsFor, enter } = useFieldList(scope);

  function onPick(option: FieldListOption): void {
    const { steps, leads, quantifier } = option;
    if (leads) return enter(option);
    if (option.measure) return setMeasure(extras!.expressionActions(actions), id, option.measure);
    if (!quantifier) return allActions(actions).setField(id, pathOf(steps));
    perform(() => {
      allActions(actions).setQuantifier(id, quantifier, pathOf(steps));
      return id;
    }, messages.added.group);
  }

  return (
    <PickerPopup
      {...picker}
      optionsFor={optionsFor}
      onPick={onPick}
      selected={measure ? [measureKey(measure)] : target ? [keyOf(target.steps)] : []}
    />
  );
}

// In this chunk, since both lists need the same code.
export { OtherFieldPopup } from './other-field-popup.js';
