import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, ChangelistProvider, clearCache } from 'changelist';
import { HttpError, NetworkError } from 'changelist/core';
import { StrictMode, useState } from 'react';
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { goods, schema, shop } from '../../../support/shop';

beforeAll(async () => {
  await import('../../../../src/react/list/actions/list-actions');
  await import('../../../../src/react/filter/text/text-view');
}, 60_000);
afterEach(() => vi.useRealTimers());

const described = { actions: [{ name: 'remove', label: 'Remove', confirm: true }] };
const box = (id) => screen.getByLabelText(`Select Item ${id}`);
const pageBox = () => screen.getByLabelText('Select all rows on this page');
const count = () => document.querySelector('[data-cl="action-bar"] [data-part="count"]').textContent;
async function press(name, scope = screen) {
  const button = await scope.findByText(name, { selector: 'button' });
  await act(async () => button.click());
}
const inDialog = () => within(document.querySelector('dialog'));
const allOffer = () => screen.queryByText(/^Select all \d+ that match$/);
const search = (value) => fireEvent.change(screen.getByLabelText('Search'), { target: { value } });

async function open(props) {
  const onSelectionChange = vi.fn();
  const list = (more) => (
    <StrictMode>
      <ChangeList defaultValue={{ pageSize: 3 }} onSelectionChange={onSelectionChange} {...props} {...more} />
    </StrictMode>
  );
  const { rerender } = render(list());
  await screen.findByLabelText('Select all rows on this page');
  return { last: () => onSelectionChange.mock.lastCall?.[0], update: (more) => rerender(list(more)) };
}

async function selectAll() {
  fireEvent.click(pageBox());
  await press(/^Select all \d+ that match$/);
}

describe('selecting', () => {
  test('lasts across pages and sorting, and ends with a search', async () => {
    const { last } = await open({ source: goods(), schema });
    fireEvent.click(box(2));
    expect(pageBox().indeterminate).toBe(true);
    fireEvent.click(screen.getByLabelText('Page 2'));
    fireEvent.click(box(5));
    await press('Kind');
    expect([count(), last()]).toEqual(['2 rows selected', { keys: [2, 5] }]);
    search('item');
    expect([count(), last()]).toEqual(['No rows selected', { keys: [] }]);
  });

  test('takes a range in the order of the groups', async () => {
    const user = userEvent.setup();
    const groupBy = [{ key: (row) => row.kind }];
    const { last } = await open({ source: goods(), schema, groupBy, defaultValue: {} });
    await user.click(box(5));
    await user.keyboard('{Shift>}');
    await user.click(box(2));
    expect(last()).toEqual({ keys: [5, 7, 2] });
  });

  test.each([
    [[{ name: 'a' }], 'A row has no "id"'],
    [[{ id: 2 ** 53 }], 'where text or a whole number is needed'],
    [[{ id: 1 }, { id: '1' }], 'Two rows have the "id"'],
  ])('refuses the rows %j', async (source, reason) => {
    const { last } = await open({ source, schema, rowKey: (_, index) => index });
    fireEvent.click(pageBox());
    expect(screen.getByRole('alert').textContent).toContain(reason);
    expect(last()).toBeUndefined();
  });

  test.each([
    ['locked rules', ({ update }) => update({ locked: ['gt', 'id', 0] })],
    ['zone', ({ update }) => update({ timeZone: 'Asia/Tokyo' })],
    ['source', ({ update }) => update({ source: shop() })],
    ['user', () => act(clearCache)],
  ])('ends with a change of %s, even where the app keeps it', async (_, change) => {
    const opened = await open({ source: shop(), selection: { keys: [1] } });
    expect(count()).toBe('1 row selected');
    change(opened);
    expect([count(), opened.last()]).toEqual(['No rows selected', { keys: [] }]);
    expect((await screen.findByLabelText('Select Item 1')).checked).toBe(false);
  });

  test('works in rows that the app draws, with the checkboxes that it places', async () => {
    const children = (rows, _, checkbox) => [
      <p key="page">{checkbox()}</p>,
      rows.map((row) => <p key={row.id}>{checkbox(row, row.name)}</p>),
    ];
    const { last } = await open({ source: goods(), schema, children });
    await selectAll();
    fireEvent.click(box(2));
    expect(last()).toMatchObject({ except: [2], count: 6 });
  });

  test('tells an app that draws the rows and places no checkboxes', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    render(
      <ChangeList source={goods()} bulkActions={[]}>
        {(rows) => rows.length}
      </ChangeList>,
    );
    await waitFor(() => expect(warn).toHaveBeenCalledWith(expect.stringContaining('their third argument')));
  });

  test('ticks no row of the search before', async () => {
    const { last } = await open({ source: shop() });
    search('7');
    fireEvent.click(box(1));
    expect(last()).toBeUndefined();
    fireEvent.click(await screen.findByLabelText('Select Item 7'));
    expect(last()).toEqual({ keys: [7] });
  });
});

describe('all that match', () => {
  test.each([
    ['an estimate', { estimated: true }],
    ['no count', { count: undefined }],
  ])('is not offered with %s', async (_, change) => {
    await open({ source: shop(goods(), { reply: (page) => ({ ...page, ...change }) }) });
    fireEvent.click(pageBox());
    expect([count(), allOffer()]).toEqual(['3 rows selected', null]);
  });

  test('is neither offered nor acted on while the text is invalid', async () => {
    const run = vi.fn();
    const bulkActions = [{ name: 'go', label: 'Go', confirm: false, run }];
    await open({ source: goods(), schema, bulkActions, filterProps: { defaultView: 'text' } });
    const text = await waitFor(
      () => document.querySelector('textarea') ?? Promise.reject(new Error('No box')),
    );
    const type = (value) => fireEvent.change(text, { target: { value } });
    fireEvent.click(pageBox());
    type('kind =');
    expect(allOffer()).toBeNull();
    type('');
    fireEvent.click(allOffer());
    type('kind =');
    await press('Go');
    expect(run).not.toHaveBeenCalled();
    expect(screen.getByText('Finish the filter to act on all that match.')).toBeTruthy();
  });

  test('is not offered while a rule is unfinished', async () => {
    await open({ source: goods(), schema, filterProps: { defaultView: 'tree' } });
    fireEvent.click(pageBox());
    expect(allOffer()).not.toBeNull();
    await press('Add rule');
    expect(allOffer()).toBeNull();
  });

  test('is neither offered nor acted on while a facet has a range that is not applied', async () => {
    const run = vi.fn();
    const bulkActions = [{ name: 'go', label: 'Go', confirm: false, run }];
    await open({ source: goods(), schema, bulkActions, facets: [{ path: 'id', kind: 'range' }] });
    const from = await screen.findByLabelText('From');
    const type = (value) => fireEvent.change(from, { target: { value } });
    fireEvent.click(pageBox());
    type('5');
    expect(allOffer()).toBeNull();
    type('');
    fireEvent.click(allOffer());
    type('5x');
    fireEvent.blur(from);
    await press('Go');
    expect(run).not.toHaveBeenCalled();
    expect(screen.getByText('Finish the filter to act on all that match.')).toBeTruthy();
  });

  test('is not offered where the app does not take an edit of the filter', async () => {
    const value = { filter: ['gt', 'id', 1], pageSize: 3 };
    await open({ source: goods(), schema, value, filterProps: { defaultView: 'tree' } });
    fireEvent.click(pageBox());
    fireEvent.change(screen.getByDisplayValue('1'), { target: { value: '2' } });
    expect([count(), allOffer()]).toEqual(['3 rows selected', null]);
  });

  test('holds the locked rules, and the days for which the rows were fetched', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-03-10T23:59:59Z') });
    const defaultValue = { filter: ['during', 'added', ['day', 0, 0]] };
    const source = shop();
    const { last } = await open({ source, defaultValue, locked: ['gt', 'id', 1] });
    vi.setSystemTime(new Date('2024-03-11T00:00:01Z'));
    await selectAll();
    const { filter } = source.list.mock.calls[0][0];
    expect(JSON.stringify(filter)).toMatch(/"gt","id",1.*2024-03-10/);
    expect(last()).toEqual({ query: { filter, search: '' }, except: [], count: 6 });
  });

  test('ends where another row takes the place of one in memory', async () => {
    const { update } = await open({ source: goods(), schema });
    await selectAll();
    update({ source: goods() });
    expect(count()).toBe('7 rows selected');
    update({ source: goods(8).slice(1) });
    expect(count()).toBe('No rows selected');
    expect(screen.getByRole('alert').textContent).toContain('The list has changed');
  });
});

describe('an action', () => {
  test('names the count and the filter, changes those rows once, and refreshes', async () => {
    const source = shop(goods(9), { described });
    await open({ source, bulkActions: true, defaultValue: { filter: ['exact', 'kind', 'book'] } });
    await selectAll();
    fireEvent.click(box(3));
    await press('Remove');
    expect(document.querySelector('dialog').textContent).toMatch(/applies to 4 rows.*1 row.*Kind is “book”/);
    const confirm = inDialog().getByText('Remove', { selector: 'button' });
    await act(async () => [confirm, confirm].forEach((each) => each.click()));
    await screen.findByText('Remove: done for 4 rows.');
    await waitFor(() => expect(screen.queryByText('Item 1')).toBeNull());
    expect(source.act).toHaveBeenCalledOnce();
    expect(source.rows.map(({ id }) => id)).toEqual([2, 3, 4, 6, 8]);
  });

  test('that is refused for a new row makes the reader choose again', async () => {
    const source = shop(goods(), { described });
    await open({ source, bulkActions: ['remove'] });
    await selectAll();
    source.rows.push(goods(8)[7]);
    await press('Remove');
    await press('Remove', inDialog());
    expect((await screen.findByRole('alert')).textContent).toContain('nothing was done. Choose them again.');
    expect([count(), source.rows.length]).toEqual(['No rows selected', 8]);
    fireEvent.click(pageBox());
    await screen.findByText('Select all 8 that match');
  });

  test('gets the rows in memory, and shows its progress', async () => {
    let finish;
    const run = vi.fn(({ onProgress }) => (onProgress(1, 4), new Promise((resolve) => (finish = resolve))));
    const bulkActions = [{ name: 'go', label: 'Go', confirm: false, run }];
    await open({ source: goods(), schema, bulkActions, locked: ['exact', 'kind', 'book'] });
    await selectAll();
    fireEvent.click(box(1));
    await press('Go');
    await press('Go');
    expect(screen.getByRole('progressbar').position).toBe(0.25);
    await act(async () => finish({ message: 'Gone.' }));
    expect(run.mock.calls.map(([{ rows }]) => rows.map(({ id }) => id))).toEqual([[3, 5, 7]]);
    expect(screen.getByText('Gone.')).toBeTruthy();
  });

  test('keeps its fields on screen while the server refuses them', async () => {
    const run = vi.fn().mockRejectedValueOnce(new HttpError(400, { note: ['Too rude.'] }));
    const bulkActions = [{ name: 'tag', label: 'Tag', fields: { note: { type: 'text' } }, run }];
    await open({ source: goods(), schema, bulkActions });
    fireEvent.click(box(1));
    await press('Tag');
    fireEvent.change(inDialog().getByRole('textbox'), { target: { value: 'Hi' } });
    await press('Tag', inDialog());
    await inDialog().findAllByText('Too rude.');
    await press('Tag', inDialog());
    await screen.findByText('Tag: done for 1 row.');
    expect(run.mock.lastCall[0]).toMatchObject({ selection: { keys: [1] }, data: { note: 'Hi' } });
  });

  test.each([
    [new HttpError(403, { detail: 'Not yours.' }), 'Go: failed. Not yours.', '1 row selected'],
    [new NetworkError('Cut off.'), 'it is not known whether this was done', 'No rows selected'],
  ])('that fails with %s says so', async (error, text, left) => {
    const bulkActions = [{ name: 'go', label: 'Go', confirm: false, run: () => Promise.reject(error) }];
    await open({ source: shop(), bulkActions });
    fireEvent.click(box(1));
    await press('Go');
    expect((await screen.findByRole('alert')).textContent).toContain(text);
    expect(count()).toBe(left);
  });

  test.each([
    [403, { detail: 'Signed out.' }],
    [400, ['Signed out.']],
  ])('keeps what was typed after a %i that is about no field', async (status, body) => {
    const run = vi.fn().mockRejectedValueOnce(new HttpError(status, body));
    const bulkActions = [{ name: 'tag', label: 'Tag', fields: { note: { type: 'text' } }, run }];
    await open({ source: shop(), bulkActions });
    fireEvent.click(box(1));
    await press('Tag');
    fireEvent.change(inDialog().getByRole('textbox'), { target: { value: 'Hi' } });
    await press('Tag', inDialog());
    await inDialog().findAllByText(/Signed out/);
    await press('Tag', inDialog());
    await screen.findByText('Tag: done for 1 row.');
    expect(run.mock.lastCall[0].data).toEqual({ note: 'Hi' });
  });

  describe('with a note typed', () => {
    const note = () => inDialog().getByRole('textbox');
    async function send(error) {
      const run = vi.fn().mockRejectedValueOnce(error);
      const bulkActions = [{ name: 'tag', label: 'Tag', fields: { note: { type: 'text' } }, run }];
      await open({ source: goods(), schema, bulkActions });
      fireEvent.click(box(1));
      await press('Tag');
      fireEvent.change(note(), { target: { value: 'Hi' } });
      await press('Tag', inDialog());
      return run;
    }
    async function reopen() {
      fireEvent.click(box(2));
      await press('Tag');
    }

    test.each([
      new HttpError(409, { code: 'selection_changed' }),
      new HttpError(502, 'Bad gateway'),
      new NetworkError('Cut off.'),
    ])('ends the selection after %s, and has the note for the next try only', async (error) => {
      const run = await send(error);
      expect([count(), document.querySelector('dialog')]).toEqual(['No rows selected', null]);
      await reopen();
      expect(note().value).toBe('Hi');
      await press('Tag', inDialog());
      expect(run.mock.lastCall[0]).toMatchObject({ selection: { keys: [2] }, data: { note: 'Hi' } });
      await reopen();
      expect(note().value).toBe('');
    });

    test('stays open where `run` throws, and forgets the note on Cancel', async () => {
      await send(new Error('Out of ink.'));
      expect([inDialog().getByRole('alert').textContent, note().value]).toEqual([
        expect.stringContaining('Out of ink.'),
        'Hi',
      ]);
      await press('Cancel', inDialog());
      await reopen();
      expect(note().value).toBe('');
    });

    test('does not keep the note for another user', async () => {
      await send(new NetworkError('Cut off.'));
      act(clearCache);
      await reopen();
      expect(note().value).toBe('');
    });
  });

  test.each([
    ['Ask', 'Ask'],
    ['Tag', 'Tag'],
    ['Export', 'Download'],
  ])('%s has Cancel first, and no select that could open behind it', async (name, confirm) => {
    const fields = { sure: { type: 'boolean', nullable: true } };
    const bulkActions = [
      { name: 'ask', label: 'Ask', run() {} },
      { name: 'tag', label: 'Tag', fields, run() {} },
    ];
    render(
      <ChangelistProvider components={{ Select: () => 'A kit’s select' }}>
        <ChangeList source={goods()} schema={schema} bulkActions={bulkActions} exportable />
      </ChangelistProvider>,
    );
    fireEvent.click(await screen.findByLabelText('Select Item 1'));
    await press(name);
    const buttons = [...document.querySelectorAll('dialog button')].map((each) => each.textContent);
    expect(buttons.slice(-2)).toEqual(['Cancel', confirm]);
    expect(inDialog().queryByText(/A kit’s select/)).toBeNull();
  });

  test('takes no tick while it runs, and leaves a selection that the app makes meanwhile', async () => {
    let finish;
    const run = () => new Promise((resolve) => (finish = resolve));
    const bulkActions = [{ name: 'go', label: 'Go', confirm: false, run }];
    const { last, update } = await open({ source: goods(), schema, bulkActions, selection: { keys: [1] } });
    await press('Go');
    fireEvent.click(box(2));
    expect(box(2).getAttribute('aria-disabled')).toBe('true');
    update({ selection: { keys: [3] } });
    await act(async () => finish());
    expect(last()).toBeUndefined();
    fireEvent.click(box(2));
    expect(last()).toEqual({ keys: [3, 2] });
  });

  test.each(['memory', 'a server'])(
    'that empties the last page in %s takes it out of the URL',
    async (where) => {
      const navigate = vi.fn();
      const server = shop(goods(4), { described });
      function App() {
        const [url, setUrl] = useState('/?page=2');
        const [rows, setRows] = useState(goods(4));
        const own = [{ name: 'remove', label: 'Remove', run: () => setRows(goods(3)) }];
        const props =
          where === 'memory'
            ? { source: rows, schema, bulkActions: own }
            : { source: server, bulkActions: true };
        return (
          <ChangelistProvider router={{ url, navigate: navigate.mockImplementation(setUrl) }}>
            <ChangeList {...props} defaultValue={{ pageSize: 3 }} inUrl />
          </ChangelistProvider>
        );
      }
      render(<App />);
      fireEvent.click(await screen.findByLabelText('Select Item 4'));
      await press('Remove');
      await press('Remove', inDialog());
      await waitFor(() =>
        expect(navigate.mock.calls).toEqual([['/', expect.objectContaining({ replace: true })]]),
      );
      await screen.findByText('Item 1');
    },
  );

  test('tells of a refusal that comes after its form has gone', async () => {
    let refuse;
    const run = () => new Promise((_, reject) => (refuse = reject));
    const bulkActions = [{ name: 'tag', label: 'Tag', fields: { note: { type: 'text' } }, run }];
    const { update } = await open({ source: goods(), schema, bulkActions, selection: { keys: [1] } });
    await press('Tag');
    fireEvent.change(inDialog().getByRole('textbox'), { target: { value: 'Hi' } });
    await press('Tag', inDialog());
    update({ selection: { keys: [2] } });
    await act(async () => refuse(new HttpError(400, { note: ['Too rude.'] })));
    expect(screen.getByRole('alert').textContent).toContain('Tag: failed.');
  });

  test('keeps a double click from pressing what its first click uncovers', async () => {
    const run = vi.fn();
    await open({ source: goods(), schema, bulkActions: [{ name: 'go', label: 'Go', run }] });
    fireEvent.click(box(1));
    fireEvent.click(await screen.findByText('Go'), { detail: 1 });
    const confirm = inDialog().getByText('Go', { selector: 'button' });
    fireEvent.click(confirm, { detail: 2 });
    expect(run).not.toHaveBeenCalled();
    fireEvent.click(confirm, { detail: 1 });
    await screen.findByText('Go: done for 1 row.');
    fireEvent.click(box(2), { detail: 2 });
    expect(count()).toBe('No rows selected');
    fireEvent.click(box(2), { detail: 1 });
    fireEvent.click(box(3), { detail: 2 });
    expect(count()).toBe('2 rows selected');
  });

  test('calls the related rows of its filter by name', async () => {
    vi.stubGlobal('fetch', async () => Response.json([{ id: 4, name: 'Acme' }]));
    onTestFinished(() => void vi.unstubAllGlobals());
    const maker = { type: 'relation', fields: { id: { type: 'integer' } }, autocomplete: '/makers/' };
    await open({
      source: goods().map((row) => ({ ...row, maker: 4, parts: [{ id: 1, maker: 4 }] })),
      schema: { ...schema, maker, parts: { type: 'relation', many: true, fields: { id: schema.id, maker } } },
      locked: ['and', ['in', 'maker', [4, 5]], ['any', 'parts', ['exact', 'maker', 4]]],
      bulkActions: [{ name: 'go', label: 'Go', run() {} }],
    });
    fireEvent.click(box(1));
    await press('Go');
    await waitFor(() =>
      expect(document.querySelector('dialog dd').textContent).toMatch(/Acme, 5 and .*Maker is Acme/),
    );
  });

  test('stops asking when the selection changes under it', async () => {
    const bulkActions = [{ name: 'go', label: 'Go', run() {} }];
    const { update } = await open({ source: goods(), schema, bulkActions, selection: { keys: [1] } });
    await press('Go');
    expect(document.querySelector('dialog')).not.toBeNull();
    update({ selection: { keys: [1, 2] } });
    expect(document.querySelector('dialog')).toBeNull();
  });
});
