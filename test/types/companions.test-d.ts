import { useSettings, type Permissions } from 'changelist';
import { createConditions, defineResource, defineRoutes, secureRoutes, withScheme } from 'changelist/core';
import { expectTypeOf, test } from 'vitest';

declare module 'changelist/core' {
  interface SiteSettings {
    PAGE_SIZE: number;
  }
}

interface Post {
  author: { id: number } | null;
  parent?: Post;
  tags: { name: string }[];
  created: Date;
  save(): void;
}

test("a condition's paths and permissions are typed", () => {
  const { and, not, eq, can } = createConditions<{ post: Post }, 'post.change'>();
  and(not('post.parent.author.id'), eq('post.tags.0.name', { value: 'a' }), can('post.change', null));
  // @ts-expect-error a misspelt path
  not('post.autor');
  // @ts-expect-error a method
  not('post.save');
  // @ts-expect-error text that is not marked as a value
  eq('post.created', 'today');
  // @ts-expect-error no such permission
  can('post.chnage', 'post');
  createConditions().not('any.path.at.all');
});

test('fetched permissions name their user', () => {
  // @ts-expect-error no user
  expectTypeOf<Permissions>({ fetch: async () => true });
});

test('settings are those that the app declares', () => {
  expectTypeOf(useSettings().PAGE_SIZE).toEqualTypeOf<number>();
  expectTypeOf(useSettings()).not.toHaveProperty('SECRET_KEY');
});

test('demands name routes, and a wrapped handler keeps its context', () => {
  // @ts-expect-error no such route
  secureRoutes(defineRoutes({ checkout: '/checkout/' }), { chekout: 'https' });
  const handler = withScheme('https', defineResource<{ id: string }>({}));
  expectTypeOf(handler).parameter(1).toEqualTypeOf<{ id: string } | undefined>();
});
