import { useState } from 'react';
import { canFilterOn, fieldOptions } from '../../../core/filter/builder/field-options.js';
import type { Scope } from '../../../core/filter/builder/nodes.js';
import { QUANTIFIERS, type Quantifier } from '../../../core/spec/format/types.js';
import { labelOf, pathLabel } from '../../../core/spec/schema/labels.js';
import { isToMany, pathOf, type Step } from '../../../core/spec/schema/path.js';
import type { RelationField } from '../../../core/spec/schema/types.js';
import type { PickerOption } from '../../shared/popups/types.js';
import { useBuilder } from './context.js';

export interface FieldListOption extends PickerOption {
  steps: readonly Step[];
  quantifier?: Quantifier;
}

export const keyOf = (steps: readonly Step[]): string => `field:${pathOf(steps)}`;

interface FieldList {
  optionsFor(query: string): FieldListOption[];
  enter(relations: readonly Step[]): void;
  isAtTop: boolean;
}

/** Lists one relation's fields at a time, and searches all those below it. */
export function useFieldList(scope: Scope): FieldList {
  const { messages } = useBuilder();
  const [trail, setTrail] = useState<readonly Step[]>([]);
  const inside = trail.at(-1);

  function relationOptions(relation: Step): FieldListOption[] {
    const outer = trail.slice(0, -1);
    const options: FieldListOption[] = [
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

  function optionsFor(query: string): FieldListOption[] {
    const { fields } = (inside?.field as RelationField | undefined) ?? scope.relation;
    const options = fieldOptions(fields, query, scope.allowRegex).map(
      ({ steps, path, label, context }): FieldListOption => {
        const { type } = steps.at(-1)!.field;
        const common = { steps: [...trail, ...steps], label, context };
        return type === 'relation'
          ? { ...common, key: `into:${path}`, leads: 'forward' }
          : { ...common, key: keyOf(common.steps), hint: messages.types[type] };
      },
    );
    return inside && !query ? [...relationOptions(inside), ...options] : options;
  }

  return { optionsFor, enter: setTrail, isAtTop: !inside };
}
