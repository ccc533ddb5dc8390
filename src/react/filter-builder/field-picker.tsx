import { useState, type ReactElement } from 'react';
import { canFilterOn, fieldOptions } from '../../core/builder/field-options.js';
import type { FilterRule } from '../../core/builder/nodes.js';
import { labelOf, pathLabel } from '../../core/schema/labels.js';
import { isToMany, pathOf, type Step } from '../../core/schema/path.js';
import type { RelationField } from '../../core/schema/types.js';
import { QUANTIFIERS, type Quantifier } from '../../core/spec/types.js';
import { Picker } from '../picker/picker.js';
import type { PickerOption } from '../picker/types.js';
import { useBuilder } from './context.js';

interface Option extends PickerOption {
  steps: readonly Step[];
  quantifier?: Quantifier;
}

const keyOf = (steps: readonly Step[]): string => `field:${pathOf(steps)}`;

/** Lists one relation's fields at a time, and searches all those below it. */
export function FieldPicker({
  rule,
  describedBy,
}: {
  rule: FilterRule;
  describedBy: string | undefined;
}): ReactElement {
  const { actions, messages, perform } = useBuilder();
  const { id, target, scope } = rule;
  const [trail, setTrail] = useState<readonly Step[]>([]);
  const inside = trail.at(-1);

  function relationOptions(relation: Step): Option[] {
    const outer = trail.slice(0, -1);
    const options: Option[] = [
      { key: 'back', steps: outer, leads: 'back', label: messages.back(pathLabel(outer) || undefined) },
    ];
    if (canFilterOn(trail, scope.allowRegex))
      options.push({ key: keyOf(trail), steps: trail, label: messages.itself(labelOf(relation)) });
    for (const quantifier of scope.allowQuantifiers && isToMany(relation.field) ? QUANTIFIERS : []) {
      options.push({
        key: quantifier,
        steps: trail,
        quantifier,
        label: messages.quantifierOptions[quantifier],
      });
    }
    return options;
  }

  function optionsFor(query: string): Option[] {
    const { fields } = (inside?.field as RelationField | undefined) ?? scope.relation;
    const options = fieldOptions(fields, query, scope.allowRegex).map(
      ({ steps, path, label, context }): Option => {
        const { type } = steps.at(-1)!.field;
        const common = { steps: [...trail, ...steps], label, context };
        return type === 'relation'
          ? { ...common, key: `into:${path}`, leads: 'forward' }
          : { ...common, key: keyOf(common.steps), hint: messages.types[type] };
      },
    );
    return inside && !query ? [...relationOptions(inside), ...options] : options;
  }

  function onPick({ steps, leads, quantifier }: Option): void {
    if (leads) return setTrail(steps);
    if (!quantifier) return actions.setField(id, pathOf(steps));
    perform(() => (actions.setQuantifier(id, quantifier, pathOf(steps)), id), messages.added.group);
  }

  return (
    <Picker
      part="field"
      text={rule.fault ? String(rule.source![1]) : target && pathLabel(target.steps)}
      placeholder={messages.chooseField}
      aria-describedby={describedBy}
      onOpen={() => setTrail([])}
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
