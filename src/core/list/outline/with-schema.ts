import { toGetter } from '../../base/data/accessor.js';
import { quote } from '../../base/text/quote.js';
import { pathLabel } from '../../spec/schema/labels.js';
import type { Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { aggregateThrough } from './aggregate.js';
import { labelOfPath, mapEach } from './by-field.js';
import { recipeOf, withRecipe } from './recipe.js';
import { fieldKeys, schemaField, targetAt, type FieldKeys } from './schema-field.js';
import type {
  FieldAt,
  OutlineContext,
  SchemaContext,
  SchemaField,
  Sectionizer,
  Sectionizers,
} from './types.js';

/** What a sectionizer whose key is a field takes from that field. Its own members come first. */
function byTarget<Item>(own: Sectionizer<Item>, path: string, target: Target): Partial<Sectionizer<Item>> {
  const { id = path, label, heading, order = 'key' } = own;
  const cellAt = toGetter<Item>(path);
  const byContext = new Map<string, FieldKeys>();
  function keysIn(context: OutlineContext): FieldKeys {
    const name = `${context.locale} ${context.timeZone}`;
    if (!byContext.has(name)) byContext.set(name, fieldKeys(target, context));
    return byContext.get(name)!;
  }
  const isPlainText = target.type === 'text' && !target.special && !target.field.choices;
  return {
    id,
    label: label === undefined || label === labelOfPath(path) ? pathLabel(target.steps) : label,
    key: withRecipe(
      (item: Item, context: OutlineContext) => mapEach(cellAt(item), keysIn(context).keyOf),
      recipeOf(path),
    ),
    heading: (section, context) => heading?.(section, context) ?? keysIn(context).headingOf(section.key),
    order: order === 'key' && !isPlainText ? (a, b, context) => keysIn(context).compare(a.key, b.key) : order,
  };
}

/** Tells a sectionizer of the fields. The ready-made ones look their paths up among them. */
function withFields<Item>({ key, heading }: Sectionizer<Item>, fieldAt: FieldAt): Partial<Sectionizer<Item>> {
  if (typeof key !== 'function') return {};
  const told = (context: OutlineContext): SchemaContext => ({ ...context, fieldAt });
  return {
    key: withRecipe<typeof key>((item, context, items) => key(item, told(context), items), recipeOf(key)),
    ...(heading && { heading: (section, context) => heading(section, told(context)) }),
  };
}

/**
 * The same sectionizers, with their paths and those of their aggregates read as the schema says: `862,583` is a number
 * and `Sep 1 2009` a date. A path that the schema does not have is read as before.
 */
export function withSchema<Item>(sectionizers: Sectionizers<Item>, schema: Schema): Sectionizer<Item>[] {
  if (!Array.isArray(sectionizers))
    throw new TypeError(`The sectionizers must be an array, not ${quote(sectionizers)}.`);
  const fields = new Map<string, SchemaField | undefined>();
  function fieldAt(path: string): SchemaField | undefined {
    if (!fields.has(path)) {
      const target = targetAt(schema, path);
      fields.set(path, target && schemaField(path, target));
    }
    return fields.get(path);
  }

  return (sectionizers as Sectionizers<Item>).map((each) => {
    const own: Sectionizer<Item> = each && typeof each === 'object' ? each : { key: each };
    const { key, aggregates } = own;
    const target = typeof key === 'string' && targetAt(schema, key);
    return {
      ...own,
      ...(target ? byTarget(own, key, target) : withFields(own, fieldAt)),
      ...(aggregates && {
        aggregates: Object.fromEntries(
          Object.entries(aggregates).map(([name, figure]) => [name, aggregateThrough(figure, fieldAt)]),
        ),
      }),
    };
  });
}
