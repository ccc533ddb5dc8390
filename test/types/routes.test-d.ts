import { defineRoutes } from 'changelist/core';
import { expectTypeOf, test } from 'vitest';

const routes = defineRoutes({ home: '/', film: { pattern: '/films/<int:id>/<slug>/' } });

test('parameters are typed by the pattern', () => {
  routes.reverse('home');
  routes.reverse('film', { id: 1, slug: 'a' });
  const found = routes.resolve('/');
  if (found?.name === 'film') expectTypeOf(found.params.id).toEqualTypeOf<number>();
  // @ts-expect-error no such route
  routes.reverse('flim');
  // @ts-expect-error no parameters
  routes.reverse('film');
  // @ts-expect-error text for an int
  routes.reverse('film', { id: '1', slug: 'a' });
});
