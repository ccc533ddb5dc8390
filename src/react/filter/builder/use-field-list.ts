import { useState } from 'react';
import { measureText } from '../../../core/backends/describe/expression-words.js';
import { measuresOf } from '../../../core/filter/builder/expression-options.js';
import { canFilterOn, fieldOptions } from '../../../core/filter/builder/field-options.js';
import type { Scope } from '../../../core/filter/builder/nodes.js';
import { searchLabels } from '../../../core/search/rank.js';
import type { Measure } from '../../../core/spec/check/aggregate.js';
import { TOTALS, type TotalName } from '../../../core/spec/format/totals.js';
import { AGGREGATES, QUANTIFIERS, type Quantifier } from '../../../core/spec/format/types.js';
import { labelOf, pathLabel } from '../../../core/spec/schema/labels.js';
import { crossesToMany, isToMany, pathOf, type Step } from '../../../core/spec/schema/path.js';
import { behaviourOf } from '../../../core/spec/schema/special.js';
import type { RelationField } from '../../../core/spec/schema/types.js';
import type { PickerOption } from '../../shared/popups/types.js';
import { useBuilder, useCanNest } from './context.js';
import { measureKey } from './measure-key.js';

/** One list of the picker: the fields of the relation at `steps`, or its totals of one kind. */
interface Level {
  steps: readonly Step[];
  total?: TotalName;
}

export interface FieldListOption extends PickerOption, Level {
  quantifier?: Quantifier;
  measure?: Measure;
}

export const keyOf = (steps: readonly Step[]): string => `field:${pathOf(steps)}`;

/** Fields of no group come first, then each group where its first field stands. */
function byGroup(options: readonly FieldListOption[]): FieldListOption[] {
  const groups = [undefined, ...new Set(options.flatMap(({ group }) => group ?? []))];
  return groups.flatMap((group) => options.filter((option) => option.group === group));
}

interface FieldList {
  optionsFor(query: string): FieldListOption[];
  /** Goes to the list that an option leads to. */
  enter(level: Level): void;
  isAtTop: boolean;
}

/** Lists one relation's fields at a time, and searches all those below it. */
export function useFieldList(scope: Scope): FieldList {
  const { extras, messages, locale } = useBuilder();
  const canNest = useCanNest();
  const [{ steps: trail, total }, setLevel] = useState<Level>({ steps: [] });
  const inside = trail.at(-1);
  const { fields } = (inside?.field as RelationField | undefined) ?? scope.relation;

  const canMeasure = (steps: readonly Step[]): boolean =>
    Boolean(scope.allowExpressions && extras) &&
    isToMany(steps.at(-1)!.field) &&
    !crossesToMany(steps.slice(0, -1));

  const measureOptions = (steps: readonly Step[], name: Measure['name']): FieldListOption[] =>
    measuresOf(steps, name).map((measure) => ({
      key: measureKey(measure),
      steps,
      measure,
      label: measureText(measure, messages),
    }));

  const backTo = (steps: readonly Step[]): FieldListOption => ({
    key: 'back',
    steps,
    leads: 'back',
    label: messages.back(pathLabel(steps) || undefined),
  });

  function relationOptions(relation: Step): FieldListOption[] {
    const options = [backTo(trail.slice(0, -1))];
    if (canFilterOn(trail, scope.allowRegex))
      options.push({ key: keyOf(trail), steps: trail, label: messages.itself(labelOf(relation)) });
    for (const quantifier of scope.allowQuantifiers && canNest && isToMany(relation.field) ? QUANTIFIERS : [])
      options.push({
        key: quantifier,
        steps: trail,
        quantifier,
        label: messages.quantifierOptions[quantifier],
      });
    if (!canMeasure(trail)) return options;
    const totals = TOTALS.filter((name) => measuresOf(trail, name).length).map((name): FieldListOption => ({
      key: name,
      steps: trail,
      total: name,
      leads: 'forward',
      label: messages.totalOptions![name],
    }));
    return [...options, ...measureOptions(trail, 'count'), ...totals];
  }

  /** The counts and totals of this relation, or of those in it. */
  function measuresFor(query: string): readonly FieldListOption[] {
    const below = Object.entries(fields).map(([name, field]) => [...trail, { name, field }]);
    const relations = (inside ? [trail, ...below] : below).filter(canMeasure);
    const names = total ? [total] : AGGREGATES;
    return searchLabels(
      names.flatMap((name) => relations.flatMap((steps) => measureOptions(steps, name))),
      query,
    );
  }

  function optionsFor(query: string): FieldListOption[] {
    const isSearch = query.trim() !== '';
    if (total) return isSearch ? [...measuresFor(query)] : [backTo(trail), ...measureOptions(trail, total)];
    const options = fieldOptions(fields, query, scope.allowRegex).map(
      ({ steps, path, label, context }): FieldListOption => {
        const { field } = steps.at(-1)!;
        const { type, group, description } = field;
        const common = {
          steps: [...trail, ...steps],
          label,
          context,
          description,
          group: isSearch ? undefined : group,
        };
        return type === 'relation'
          ? { ...common, key: `into:${path}`, leads: 'forward' }
          : {
              ...common,
              key: keyOf(common.steps),
              hint: behaviourOf(field)?.own?.label(locale) ?? messages.types[type],
            };
      },
    );
    if (isSearch) return [...options, ...measuresFor(query)];
    return [...(inside ? relationOptions(inside) : []), ...byGroup(options)];
  }

  return { optionsFor, enter: ({ steps, total }) => setLevel({ steps, total }), isAtTop: !inside };
}
