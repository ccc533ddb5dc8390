import { createResource } from 'changelist/core';
import { expect, test } from 'vitest';
import { serve } from '../../../support/server';

// The patterns of REST Framework's routers, in their order. test/django/routers.test.ts asks the real ones.
const DEFAULT = [/^([^/.]+)\/$/, /^([^/.]+)\.json\/$/, /^([^/.]+)\/photo\/$/];
const WITH_DOTS = [/^([^/]+)\/$/, /^([^/]+)\.json\/$/];

async function files(patterns, slugs) {
  const deleted = [];
  const server = await serve(({ url, method }) => {
    const path = decodeURIComponent(url.split('/books/')[1]);
    if (path === 'schema/') return Response.json({ slug: { type: 'text' } });
    if (path === 'query/') return Response.json({ results: [] });
    const slug = patterns.map((pattern) => pattern.exec(path)?.[1]).find(Boolean);
    if (!slugs.includes(slug)) return Response.json({ detail: 'Not found.' }, { status: 404 });
    if (method === 'DELETE') deleted.push(slug);
    return Response.json({ slug, filename: 'report.json' });
  });
  return { resource: createResource({ url: server.url }), deleted, server };
}

test.each(['report.json', 'report/photo'])('%s never reaches the row "report"', async (id) => {
  const { resource, server } = await files(DEFAULT, ['report', id]);
  for (const write of [
    () => resource.delete(id),
    () => resource.patch(id, {}),
    () => resource.update(id, {}),
  ])
    await expect(write()).rejects.toThrow('for the row "report"');
  expect(server.lines().filter((line) => !line.startsWith('GET'))).toEqual([]);
});

test('nor does a read', async () => {
  const { resource } = await files(DEFAULT, ['report']);
  await expect(resource.get('report.json')).rejects.toThrow('lookup_value_regex');
});

test.each([[['report', 'report.json']], [['report.json']]])(
  'it works where the router takes dots: %j',
  async (slugs) => {
    const { resource, deleted } = await files(WITH_DOTS, slugs);
    await resource.delete('report.json');
    expect(deleted).toEqual(['report.json']);
  },
);

test.each(['ann@example.com', '1.2.3'])('%s costs no other request', async (id) => {
  const { resource, server } = await files(WITH_DOTS, [id]);
  await resource.delete(id);
  expect(server.lines()).toEqual([`DELETE /books/${id}/`]);
});

test.each(['schema', 'query'])("the list's own %s/ is no row, and a row of that name is", async (id) => {
  await expect((await files(DEFAULT, [id])).resource.get(id)).rejects.toThrow(`own ${id}/ hides`);
  const { url } = await serve(() => Response.json({ slug: id }));
  expect(await createResource({ url }).get(id)).toEqual({ slug: id });
});
