import { outline } from '../../list/outline/outline.js';
import { recipeOf } from '../../list/outline/recipe.js';
import type {
  HeadingContext,
  OutlineContext,
  Section,
  SectionGroup,
  SectionKey,
  Sectionizer,
} from '../../list/outline/types.js';
import type { Spec } from '../../spec/format/types.js';
import type { Counted } from './count-sections.js';
import type { Plan } from './level.js';

/** A section whose rows are on a server. */
export interface ResourceSection<Row> extends Omit<Section<Row>, 'items' | 'sections'> {
  /** Of all its rows. */
  count: number;
  /** The name of the related row that is its key. */
  name: string | undefined;
  /** What selects its rows, from the outermost section down. They apply one after the other. */
  filters: readonly Spec[];
}

/** A section as a sectionizer's `heading` and `order` take it. */
export function asGroup<Row>({ key, aggregates }: Omit<SectionGroup<Row>, 'items'>): SectionGroup<Row> {
  return {
    key,
    aggregates,
    get items(): never {
      throw new TypeError(
        "A section's items stay on the server, so a sectionizer's heading or order cannot read them. Use its key or its aggregates.",
      );
    },
  };
}

/** The key that a sectionizer, under `withSchema`, gives the rows that were counted under a value. */
export function keyFor({ key }: Sectionizer<never>, value: unknown, context: OutlineContext): SectionKey {
  const { kind, path } = recipeOf(key)!;
  if (kind === 'band' && value !== null) return Number(value);
  // A field's heading and order come from the values that its sectionizer has met.
  const isRead = kind === 'field' && typeof key === 'function';
  return (isRead ? key({ [path]: value } as never, context) : value) as SectionKey;
}

/** Gives counted sections the keys, order and places that `outline` would give their rows. Related rows go by name. */
export function arrange<Row>(
  counted: readonly Counted[],
  plan: Plan<Row> | undefined,
  parent: ResourceSection<Row> | undefined,
  context: OutlineContext,
): ResourceSection<Row>[] {
  if (!plan) {
    const place = { key: null, depth: 1, outlineLevel: '1', keyPath: '', name: undefined, filters: [] };
    return counted.map(({ count, aggregates }) => ({ ...place, count, aggregates }));
  }
  const { sectionizer, own } = plan;
  const { id, order = 'key', descending } = sectionizer;
  const { compare } = new Intl.Collator(context.locale, { numeric: true });
  const groupOf = ({ key, items }: SectionGroup<Counted>): SectionGroup<Row> =>
    asGroup({ key, aggregates: items[0]!.aggregates });

  function orderOf(): Sectionizer<Counted>['order'] {
    if ((own.order ?? 'key') === 'key' && counted.some(({ name }) => name))
      return (a, b) => compare(a.items[0]!.name ?? String(a.key), b.items[0]!.name ?? String(b.key));
    if (order === 'size') return (a, b) => a.items[0]!.count - b.items[0]!.count;
    return typeof order === 'function' ? (a, b) => order(groupOf(a), groupOf(b), context) : order;
  }

  const key = (each: Counted): SectionKey => keyFor(sectionizer, each.value, context);
  return outline(counted, [{ id, key, descending, order: orderOf() }], context).map((section) => {
    const { count, aggregates, name, spec } = section.items[0]!;
    return {
      key: section.key,
      depth: (parent?.depth ?? 0) + 1,
      outlineLevel: parent ? `${parent.outlineLevel}_${section.outlineLevel}` : section.outlineLevel,
      keyPath: (parent?.keyPath ?? '') + section.keyPath,
      sectionizer,
      count,
      aggregates,
      name,
      filters: [...(parent?.filters ?? []), spec],
    };
  });
}

/** Undefined where the key is to be written out. */
export function headingFor<Row>(
  section: ResourceSection<Row>,
  plan: Plan<Row> | undefined,
  context: HeadingContext,
): string | undefined {
  const { heading } = (section.name === undefined ? section.sectionizer : plan?.own) ?? {};
  return heading?.(asGroup(section), context) ?? section.name;
}
