import { behaviourOf } from '../../../core/spec/schema/special.js';
import { useProvided } from '../../shared/defaults.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { givenSource, schemaSource } from './field-source.js';
import type { FieldSource, Widget, WidgetKind, WidgetProps, Widgets } from './types.js';

/** The sets of replacement editors that apply, the nearest first. */
export function useWidgets(own: Widgets | undefined): readonly Widgets[] {
  const provided = useProvided<Widgets>('widgets');
  return useStable([own, ...provided.reverse()].filter((widgets) => widgets !== undefined));
}

/** The app's editor for a value, or else the source for an AutoComplete. A search of text takes no source. */
export function findEditor(
  sets: readonly Widgets[],
  { path, field, type, choices }: Pick<WidgetProps, 'path' | 'field' | 'type' | 'choices'>,
  takesSource: boolean,
): { widget?: Widget; source?: FieldSource } {
  const kind: WidgetKind = behaviourOf(field)
    ? field.type
    : choices
      ? 'choice'
      : field.type === 'relation'
        ? 'relation'
        : type;
  const forField = sets.find(({ byField }) => byField && Object.hasOwn(byField, path))?.byField?.[path];
  if (forField) return { widget: forField };
  const source = takesSource && givenSource(sets, path);
  if (source) return { source };
  const widget = sets.find(({ byType }) => byType?.[kind])?.byType?.[kind];
  return widget || !takesSource ? { widget } : { source: schemaSource({ field, choices }) };
}
