import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { ChangeList } from 'changelist';
import { beforeAll, expect, test, vi } from 'vitest';
import { goods, schema, shop } from '../../../support/shop';

beforeAll(async () => {
  await import('../../../../src/react/list/actions/list-actions');
  await import('../../../../src/react/list/export/export-button');
}, 60_000);

const press = (name) => fireEvent.click(screen.getByText(name, { selector: 'button' }));
const failure = async () => (await screen.findByRole('alert')).textContent;

async function open(props) {
  const onSave = vi.fn();
  render(<ChangeList columns={['name', 'id']} filterProps={false} exportable={{ onSave }} {...props} />);
  await screen.findByText('Item 1');
  await screen.findByText('Export');
  if (props.selection) await screen.findByText(/selected$/);
  press('Export');
  async function download() {
    press('Download');
    await screen.findByText(/^Exported/);
    const [file, name] = onSave.mock.lastCall;
    return [name, (await file.text()).replace('\uFEFF', '')];
  }
  return { onSave, download };
}

test('saves all that match, in the shown columns and order', async () => {
  const defaultValue = { filter: ['lt', 'id', 3], ordering: ['-id'] };
  const { download } = await open({ source: goods(), schema, defaultValue, locale: 'de' });
  expect(await download()).toEqual(['export.csv', 'Name;ID\r\nItem 2;2\r\nItem 1;1\r\n']);
});

test('walks the pages for a selection, and writes JSON', async () => {
  const { download } = await open({ source: shop(), selection: { keys: [7, 1] } });
  fireEvent.change(screen.getByLabelText('Format'), { target: { value: '1' } });
  expect(await download()).toEqual([
    'export.json',
    '[\n{"name":"Item 1","id":1},\n{"name":"Item 7","id":7}\n]\n',
  ]);
});

test('names the related rows that came as keys', async () => {
  const fields = { id: { type: 'integer' }, name: { type: 'text' } };
  const maker = { type: 'relation', fields, autocomplete: '/makers/' };
  vi.spyOn(globalThis, 'fetch').mockImplementation(async (url) =>
    Response.json(new URL(url).searchParams.getAll('id').map((id) => ({ id, name: `Maker ${id}` }))),
  );
  const source = goods(2).map((row) => ({ ...row, maker: row.id }));
  const props = { schema: { ...schema, maker }, columns: ['name', 'maker'], defaultValue: { pageSize: 1 } };
  const { download } = await open({ source, ...props });
  expect((await download())[1]).toBe('Name,Maker\r\nItem 1,Maker 1\r\nItem 2,Maker 2\r\n');
});

function streaming(maxRows, exportRows) {
  return { ...shop(goods(), { described: { export: { maxRows } } }), exportRows: vi.fn(exportRows) };
}

test('saves nothing where the stream breaks off', async () => {
  const source = streaming(7, async function* () {
    yield goods(2);
    throw new Error('Cut off.');
  });
  const { onSave } = await open({ source, schema });
  press('Download');
  expect(await failure()).toBe('The export failed, and no file was saved. Cut off.');
  expect(onSave).not.toHaveBeenCalled();
});

test("keeps to the server's limit", async () => {
  const source = streaming(6);
  await open({ source });
  press('Download');
  expect(await failure()).toContain('at most 6 rows');
  expect(source.exportRows).not.toHaveBeenCalled();
});

test('saves nothing after a cancel, though the last rows still come', async () => {
  let finish;
  const source = streaming(7, async function* () {
    await new Promise((resolve) => (finish = resolve));
    yield [];
  });
  const { onSave } = await open({ source });
  press('Download');
  await waitFor(() => expect(finish).toBeDefined());
  press('Cancel');
  await act(async () => finish());
  expect(source.exportRows.mock.lastCall[1].signal.aborted).toBe(true);
  expect(onSave).not.toHaveBeenCalled();
});
