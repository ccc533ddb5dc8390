import { act, render, screen } from '@testing-library/react';
import { AutoForm, ChangeList, FilterBuilder, FilterChips } from 'changelist';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const schema = { name: { type: 'text' }, at: { type: 'datetime' }, to: { type: 'datetime' } };
const row = { id: 1, name: 'a', at: '2024-04-24T22:30Z', to: '2024-04-25T22:30Z', extra: new Date(0) };
const readOnly = { at: { ...schema.at, readOnly: true }, to: { ...schema.to, readOnly: true } };
const onDay = ['and', ['exact', 'at__date', '2024-04-24'], ['gt', 'to__hour', 3]];
const notes = (root = document) =>
  [...root.querySelectorAll('[data-part="zone-note"]')].map((p) => p.textContent);

beforeEach(() => vi.stubEnv('TZ', 'America/New_York'));
afterEach(() => vi.unstubAllEnvs());

const list = (props) => <ChangeList schema={schema} source={[row]} {...props} />;
const form = (props) => <AutoForm record={row} onSubmit={() => {}} {...props} />;

test.each([
  ['a table', list],
  ['a column that the schema lacks', (props) => list({ columns: ['extra'], ...props })],
  ['groups', (props) => list({ columns: ['name'], groupBy: ['at__date'], ...props })],
  ['the builder', (props) => <FilterBuilder schema={schema} defaultValue={onDay} {...props} />],
  ['chips', (props) => <FilterChips schema={schema} defaultValue={['or', onDay, onDay]} {...props} />],
  ["a form's read-only fields", (props) => form({ schema: readOnly, ...props })],
  ["an app's editors", (props) => form({ schema, widgets: { byType: { datetime: () => null } }, ...props })],
])("with %s, a zone is named once, unless it is the reader's", (_, view) => {
  const { rerender } = render(view({}));
  expect(notes()).toEqual(['Time zone: UTC']);
  rerender(view({ timeZone: 'America/Los_Angeles' }));
  expect(notes()).toEqual(['Time zone: America/Los Angeles']);
  rerender(view({ timeZone: 'US/Eastern' }));
  expect(notes()).toEqual([]);
});

test('no zone is named where nothing depends on it', () => {
  render(list({ columns: ['name'], defaultValue: { filter: ['isnull', 'at', false] } }));
  expect(screen.getByRole('table')).toBeVisible();
  expect(notes()).toEqual([]);
});

test("a server names the zone, and it goes without a warning where it is the reader's", async () => {
  const view = list({ timeZone: 'America/New_York', messages: { timesIn: (zone) => `In ${zone}` } });
  const container = document.createElement('div');
  container.innerHTML = renderToString(view);
  expect(notes(container)).toEqual(['In America/New York']);
  const [onRecoverableError, error] = [vi.fn(), vi.spyOn(console, 'error')];
  const root = await act(async () => hydrateRoot(container, view, { onRecoverableError }));
  expect(notes(container)).toEqual([]);
  expect([...onRecoverableError.mock.calls, ...error.mock.calls]).toEqual([]);
  act(() => root.unmount());
});
