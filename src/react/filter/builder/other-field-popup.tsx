import { useMemo, type ReactElement } from 'react';
import { fieldText } from '../../../core/backends/describe/expression-words.js';
import { counterpartsOf } from '../../../core/filter/builder/expression-options.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { searchLabels } from '../../../core/search/rank.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { fullPathOf } from '../../../core/spec/schema/path.js';
import { PickerPopup } from '../../shared/popups/picker-popup.js';
import type { OpenPicker } from '../../shared/popups/types.js';
import { useBuilder } from './context.js';

/** The fields that a rule's own can be compared with. */
export function OtherFieldPopup({ rule, picker }: { rule: FilterRule; picker: OpenPicker }): ReactElement {
  const { actions, extras, messages } = useBuilder();
  const options = useMemo(
    () =>
      counterpartsOf(rule).map((target) => ({
        key: fullPathOf(target),
        label: fieldText({ ...target, steps: target.steps.slice(-1) }, messages),
        context: pathLabel(target.steps.slice(0, -1)),
        description: target.field.description,
      })),
    [rule, messages],
  );
  return (
    <PickerPopup
      {...picker}
      optionsFor={(query) => (query.trim() ? searchLabels(options, query) : options)}
      onPick={({ key }) => extras!.expressionActions(actions).setOther(rule.id, { path: key })}
      selected={rule.other?.path === undefined ? [] : [rule.other.path]}
    />
  );
}
