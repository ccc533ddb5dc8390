import { and, createQ, not, type Schema, type Spec } from 'changelist/core';
import { expectTypeOf, test } from 'vitest';

const q = createQ({
  name: { type: 'text' },
  code: { type: 'text', lookups: ['in'] },
  plays: { type: 'integer' },
  added: { type: 'datetime' },
  album: {
    type: 'relation',
    fields: { id: { type: 'integer' }, title: { type: 'text' }, released: { type: 'date' } },
  },
  tags: {
    type: 'relation',
    many: true,
    pk: 'slug',
    fields: { slug: { type: 'text' }, weight: { type: 'float' } },
  },
});

test('right keywords compile', () => {
  const live = q({
    album__title__icontains: 'live',
    album: 1,
    album__pk__in: [1],
    name: null,
    code__in: ['a'],
  });
  const recent = q({
    added__year__gte: 2020,
    added__date: '2024-01-01',
    added__lt: new Date(),
    plays__range: [1, 2],
  });
  expectTypeOf(and(live, not(recent), q({ tags: 'a', tags__isnull: false }))).toEqualTypeOf<Spec>();
  expectTypeOf(q.any('tags', { weight__gt: 1 })).toEqualTypeOf<Spec>();
  expectTypeOf(q.all('tags', (tag) => not(tag({ slug: 'a' })))).toEqualTypeOf<Spec>();
  expectTypeOf(createQ({} as Schema)({ anything: 1 })).toEqualTypeOf<Spec>();
});

test('wrong keywords do not', () => {
  // @ts-expect-error a misspelt path
  q({ album__titel__icontains: 'live' });
  // @ts-expect-error a misspelt path beside a right one
  q({ name: 'a', playz: 1 });
  // @ts-expect-error a misspelt lookup
  q({ name__icontain: 'a' });
  // @ts-expect-error text for a number
  q({ plays__gt: 'many' });
  // @ts-expect-error a number for a text key
  q({ tags: 1 });
  // @ts-expect-error one end of a range
  q({ plays__range: [1] });
  // @ts-expect-error a date has no hour
  q({ album__released__hour: 1 });
  // @ts-expect-error a text lookup on a date
  q({ added__contains: '1' });
  // @ts-expect-error a lookup that the schema does not list
  q({ code: 'a' });
  // @ts-expect-error not a to-many relation
  q.any('album');
  // @ts-expect-error a field of the outer row
  q.none('tags', { name: 'a' });
});
