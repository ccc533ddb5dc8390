import { quote } from '../../../core/base/text/quote.js';
import { labelOfPath } from '../../../core/list/outline/by-field.js';
import type { Sectionizer } from '../../../core/list/outline/types.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';

export interface UseBreakdownOptions<Item> {
  /** The sectionizers to choose from. Each needs a label, or a path to make one from. */
  options: readonly Sectionizer<Item>[];
  /** The chosen ones, outermost first, when controlled. */
  value?: readonly Sectionizer<Item>[];
  /** The ones chosen at first. @default [] */
  defaultValue?: readonly Sectionizer<Item>[];
  /** Called with the new breakdown, which an Outliner takes as its `sectionizers`. */
  onChange?: (value: Sectionizer<Item>[]) => void;
  /** The most levels that can be chosen. @default no limit */
  max?: number;
}

export interface BreakdownLevel<Item> {
  id: string;
  label: string;
  sectionizer: Sectionizer<Item>;
}

export interface BreakdownState<Item> {
  value: readonly Sectionizer<Item>[];
  chosen: BreakdownLevel<Item>[];
  /** The options that are not chosen. */
  available: BreakdownLevel<Item>[];
  canAdd: boolean;
  add(id: string): void;
  remove(id: string): void;
  /** Moves a chosen level to a position, counted from 0. */
  move(id: string, to: number): void;
}

/** Levels match by id, so that sectionizers may be made anew in each render. */
function levelsOf<Item>(sectionizers: readonly Sectionizer<Item>[]): BreakdownLevel<Item>[] {
  const ids = new Set<string>();
  return sectionizers.map((sectionizer, index) => {
    const path = typeof sectionizer.key === 'string' ? sectionizer.key : undefined;
    const label = sectionizer.label ?? (path && labelOfPath(path));
    if (!label)
      throw new TypeError(`Sectionizer ${index + 1} of the breakdown needs a label to be shown by.`);
    const id = sectionizer.id ?? path ?? label;
    if (ids.has(id)) throw new TypeError(`Two sectionizers are both ${quote(id)}. Give each its own id.`);
    ids.add(id);
    return { id, label, sectionizer };
  });
}

/** The BreakdownPicker without its markup. */
export function useBreakdown<Item>(props: UseBreakdownOptions<Item>): BreakdownState<Item> {
  const { options, defaultValue = [], onChange, max = Infinity } = props;
  const [value, setValue] = useControlled(props.value, defaultValue, (next) => onChange?.([...next]));
  const chosen = levelsOf(value);
  const indexOf = (id: string): number => chosen.findIndex((level) => level.id === id);
  const without = (id: string): Sectionizer<Item>[] => value.filter((_, index) => chosen[index]!.id !== id);
  const available = levelsOf(options).filter(({ id }) => indexOf(id) < 0);
  const canAdd = value.length < max;
  return {
    value,
    chosen,
    available,
    canAdd,
    add(id) {
      const level = available.find((each) => each.id === id);
      if (level && canAdd) setValue([...value, level.sectionizer]);
    },
    remove(id) {
      if (indexOf(id) >= 0) setValue(without(id));
    },
    move(id, to) {
      const from = indexOf(id);
      if (from < 0 || from === to || !value[to]) return;
      const others = without(id);
      setValue([...others.slice(0, to), value[from]!, ...others.slice(to)]);
    },
  };
}
