import { useContext } from 'react';
import { DefaultsContext } from '../provider/defaults.js';
import { useStable } from '../primitives/use-stable.js';
import type { Widget, WidgetKind, WidgetProps, Widgets } from './types.js';

/** The sets of replacement editors that apply, the nearest first. */
export function useWidgets(own: Widgets | undefined): readonly Widgets[] {
  const provided = useContext(DefaultsContext).map((layer) => layer.widgets);
  return useStable([own, ...provided.reverse()].filter((widgets) => widgets !== undefined));
}

export function findWidget(
  sets: readonly Widgets[],
  { path, field, type, choices }: Pick<WidgetProps, 'path' | 'field' | 'type' | 'choices'>,
): Widget | undefined {
  const kind: WidgetKind = choices ? 'choice' : field.type === 'relation' ? 'relation' : type;
  const forField = sets.find(({ byField }) => byField && Object.hasOwn(byField, path))?.byField?.[path];
  return forField ?? sets.find(({ byType }) => byType?.[kind])?.byType?.[kind];
}
