import { screen, waitFor } from '@testing-library/react';
import { describe } from 'changelist/core';
import { beforeAll, expect, test } from 'vitest';
import { button, renderBuilder, valueBox } from '../../../support/builder';
import { schema as library } from '../../../support/library';

const choices = Array.from({ length: 21 }, (_, i) => ({
  value: i,
  label: i > 18 ? 'Twin' : `Écrivain ${i}`,
}));
const schema = { ...library, author: { ...library.author, choices } };
const editor = () => screen.findByRole('combobox', { name: 'Value' });

beforeAll(() => import('../../../../src/react/inputs/widgets/suggest-input'), 30_000);

test('a relation with no source keeps the plain key editor', () => {
  renderBuilder(['exact', 'author', 7]);
  expect(screen.getByRole('textbox', { name: 'Value' })).toHaveAttribute('data-type', 'integer');
});

test("a relation's choices name its keys, in the builder and in a sentence", async () => {
  const { user, sent } = renderBuilder(['exact', 'author', '07'], { schema });
  expect(await editor()).toHaveValue('Écrivain 7');
  await user.clear(await editor());
  await user.keyboard('ecr 0{Enter}');
  expect(sent).toEqual([[], ['exact', 'author', 0]]);
  expect(describe(sent[1], { schema })).toBe('Author is Écrivain 0');
});

test('a pasted column is read by label or value, and unknown or shared labels hold the rule back', async () => {
  const { user, sent } = renderBuilder(['in', 'author', [99]], { schema });
  await user.click(await editor());
  await user.paste('ecrivain 3\r\n5\r\nTwin\r\nNobody\r\nÉcrivain 3\r\n');
  await user.keyboard('ecr 8{Enter}');
  await user.click(button('Remove Twin'));
  expect(screen.getByText(/“Nobody” does not name/)).toBeVisible();
  await user.click(button('Remove Nobody'));
  expect(sent).toEqual([[], ['in', 'author', [99, 3, 5, 8]]]);
});

test("an array is known by the relation's key, and comes before the editor of its type", async () => {
  const widgets = {
    byType: { relation: () => null },
    sources: { tags: [{ id: 1, slug: 'sf', name: 'Science fiction' }] },
  };
  const { user, sent } = renderBuilder(['exact', 'tags', 'x'], { widgets });
  await user.clear(await editor());
  await user.keyboard('sci{Enter}');
  expect(sent.at(-1)).toEqual(['exact', 'tags', 'sf']);
});

test("a function's ids take the key's type, and pasted keys are resolved", async () => {
  const resolve = (ids) => ids.map((id) => ({ id, text: `Reader ${id}` }));
  const widgets = {
    sources: { loans__reader: { source: async () => resolve(['12']), resolve, debounce: 0 } },
  };
  const { user, sent } = renderBuilder(['any', 'loans', ['in', 'reader', [1]]], { widgets });
  await user.click(await editor());
  await user.click(await screen.findByRole('option', { name: 'Reader 12' }));
  await user.paste('3\n4\n');
  await waitFor(() => expect(button('Remove Reader 4')).toBeVisible());
  expect(sent.at(-1)).toEqual(['any', 'loans', ['in', 'reader', [1, 12, 3, 4]]]);
});

test('a search of text stays a text box on a path with a source', () => {
  renderBuilder(['icontains', 'title', 'a'], { widgets: { sources: { title: ['Emma'] } } });
  expect(valueBox()).toHaveAttribute('data-type', 'text');
});
