import { ChangeList, type Widget, type Widgets } from 'changelist';
import {
  compileSpec,
  createQ,
  defineFieldType,
  ip,
  withFieldTypes,
  type Field,
  type FormSchema,
  type Schema,
} from 'changelist/core';
import { expectTypeOf, test } from 'vitest';

const uuid = defineFieldType({
  name: 'uuid',
  base: 'text',
  example: 'a',
  read: (text) => text.toLowerCase(),
});
const rating = defineFieldType({
  name: 'rating',
  base: 'integer',
  ordered: true,
  example: 4,
  read: (stars) => (stars <= 5 ? stars : undefined),
  show: (stars) => '★'.repeat(stars),
});

const schema = withFieldTypes(
  {
    id: { type: 'uuid' },
    title: { type: 'text' },
    from: { type: 'ip' },
    reviews: {
      type: 'relation',
      many: true,
      fields: { id: { type: 'uuid' }, stars: { type: 'rating', required: true } },
    },
    secret: { type: 'rating', lookups: ['isnull'] },
  },
  [uuid, rating, ip],
);

test('the schema is a Schema, and the list of types stays closed', () => {
  expectTypeOf(schema).toExtend<Schema>();
  expectTypeOf(schema).toExtend<FormSchema>();
  compileSpec([], { schema });
  ChangeList({ schema, source: [{ id: 'a' }] });
  expectTypeOf<'uuid'>().not.toExtend<Field['type']>();
  const described: Schema = {};
  expectTypeOf(withFieldTypes(described, [uuid])).toExtend<Schema>();
  expectTypeOf(withFieldTypes({ ...described, id: { type: 'uuid' } }, [uuid])).toExtend<Schema>();
});

test('a misspelt type, or one that was not given, does not compile', () => {
  // @ts-expect-error: misspelt
  withFieldTypes({ title: { type: 'txet' } }, [uuid]);
  // @ts-expect-error: misspelt, with no type of the app's
  withFieldTypes({ title: { type: 'txet' } }, [ip]);
  // @ts-expect-error: not given
  withFieldTypes({ a: { type: 'relation', fields: { stars: { type: 'rating' } } } }, [uuid]);
});

test('q knows its values and lookups', () => {
  const q = createQ(schema);
  q({
    id: 'a',
    id__in: ['a'],
    reviews__stars__gte: 4,
    reviews: 'a',
    title__icontains: 'a',
    from__within: '::/0',
  });
  q.any('reviews', { stars__range: [1, 2] });
  q({ secret__isnull: true });
  // @ts-expect-error: a UUID has no order
  q({ id__gt: 'a' });
  // @ts-expect-error: and no text lookups
  q({ id__icontains: 'a' });
  // @ts-expect-error: a rating is a number
  q({ reviews__stars: 'four' });
  // @ts-expect-error: the field's own list holds
  q({ secret__gte: 1 });
});

test("a definition's functions follow its base", () => {
  // @ts-expect-error: a number is no text
  defineFieldType({ name: 'a', base: 'integer', example: 1, read: (value) => value.toLowerCase() });
  // @ts-expect-error: nor is the example
  defineFieldType({ name: 'a', base: 'text', example: 1, read: (value) => value });
});

test('an editor goes by the name', () => {
  const Stars: Widget = () => null;
  const widgets: Widgets = { byType: { rating: Stars, text: ({ value }) => String(value) } };
  expectTypeOf(widgets.byType?.text).toEqualTypeOf<Widget | undefined>();
});
