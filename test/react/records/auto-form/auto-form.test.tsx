import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AutoForm, ChangelistProvider, IpEditor, PackedEditor, useAutoForm } from 'changelist';
import { country, HttpError, ip, NetworkError, packed, withFieldTypes } from 'changelist/core';
import { expect, test, vi } from 'vitest';

const schema = {
  id: { type: 'integer' },
  title: { type: 'text', required: true, helpText: 'As on the cover.' },
  pages: { type: 'integer', nullable: true },
  price: { type: 'decimal', default: 10 },
  signed: { type: 'boolean', nullable: true },
  notes: { type: 'text', multiline: true },
};
const record = { id: 1, title: 'Emma', pages: 474, price: '9.90', signed: true, notes: 'Worn' };
const box = (name) => screen.getByRole('textbox', { name });
const press = (name) => userEvent.click(screen.getByRole('button', { name }));

function open(props) {
  const calls = [];
  const onSubmit = (data) => new Promise((resolve, reject) => calls.push({ data, resolve, reject }));
  const form = (more) => <AutoForm schema={schema} onSubmit={onSubmit} {...props} {...more} />;
  const { rerender } = render(form());
  return { calls, update: (more) => rerender(form(more)) };
}

test('its own errors hold it back, with focus on the first, and go as they are mended', async () => {
  const { calls } = open();
  await userEvent.type(box('Pages'), 'many{Enter}');
  expect(calls).toEqual([]);
  expect(box('Title')).toHaveFocus();
  expect(box('Title')).toBeRequired();
  expect(box('Title')).toHaveAccessibleDescription('This field is required. As on the cover.');
  expect(box('Pages')).toHaveAccessibleDescription('“many” is not a whole number.');
  await userEvent.keyboard('{Enter}');
  expect(screen.getByRole('status')).toHaveTextContent('This field is required.');
  await userEvent.keyboard('E');
  expect(box('Title')).toBeValid();
});

test('it creates once, with defaults and without blanks, and starts again', async () => {
  const onSaved = vi.fn();
  const { calls } = open({ locale: 'de', onSaved });
  await userEvent.type(box('Pages'), '1.200');
  await userEvent.type(box('Title'), 'Emma{Enter}{Enter}');
  await press('Add');
  expect(calls.map((call) => call.data)).toEqual([{ title: 'Emma', pages: 1200, price: 10 }]);
  await act(async () => calls[0].resolve({ id: 5 }));
  expect(onSaved.mock.calls).toEqual([[{ id: 5 }]]);
  expect([box('Title').value, box('Price').value]).toEqual(['', '10']);
  expect(screen.getByRole('button', { name: 'Add' })).toHaveFocus();
  expect(screen.getByText('Saved.')).toBeVisible();
});

test('a double click on a quick server saves once', async () => {
  const onSubmit = vi.fn();
  open({ record, onSubmit });
  await userEvent.dblClick(screen.getByRole('button', { name: 'Save' }));
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('an edit sends what changed, and keeps what is typed during the save', async () => {
  const { calls } = open({ record });
  expect(screen.getByRole('group', { name: 'ID' })).toHaveTextContent('1');
  await userEvent.clear(box('Notes'));
  await userEvent.type(box('Price'), '{Backspace}');
  await press('Clear Signed');
  expect(screen.getByRole('combobox', { name: 'Signed' })).toHaveFocus();
  await userEvent.type(box('Title'), '!{Enter}');
  await userEvent.type(box('Pages'), '0');
  expect(calls[0].data).toEqual({ title: 'Emma!', signed: null, notes: '' });
  await act(async () => calls[0].resolve());
  expect(box('Title')).toHaveValue('Emma!');
  await press('Save');
  expect(calls[1].data).toEqual({ pages: 4740 });
});

test('a fresh record fills only untouched fields, and another record drops the edits', async () => {
  const { update } = open({ record });
  await userEvent.type(box('Title'), '!');
  update({ record: { ...record, title: 'Other', pages: 5 } });
  expect([box('Title').value, box('Pages').value]).toEqual(['Emma!', '5']);
  update({ record: { ...record, id: 2, title: 'Persuasion' } });
  expect(box('Title')).toHaveValue('Persuasion');
});

test('a late reply for one record does not touch the next', async () => {
  const { calls, update } = open({ record });
  await userEvent.type(box('Title'), '!{Enter}');
  update({ record: { ...record, id: 2, title: 'Persuasion' } });
  await act(async () => calls[0].resolve({ ...record, title: 'Emma!' }));
  expect(box('Title')).toHaveValue('Persuasion');
});

test("the server's errors go beside their fields or on top, and nothing typed is lost", async () => {
  const { calls } = open({ record });
  await userEvent.type(box('Title'), '!{Enter}');
  await act(async () => calls[0].reject(new HttpError(400, { notes: ['<b>Rude</b>'], price: ['Low.'] })));
  expect(box('Price')).toHaveFocus();
  expect(box('Notes')).toHaveAccessibleDescription('<b>Rude</b>');
  await userEvent.type(box('Price'), '1');
  expect([box('Price').ariaInvalid, box('Notes').ariaInvalid]).toEqual([null, 'true']);
  await press('Save');
  await act(async () => calls[1].reject(new NetworkError('Down')));
  expect(screen.getByRole('alert')).toHaveFocus();
  expect(screen.getByRole('alert')).toHaveTextContent('could not be reached');
  await press('Save');
  expect(calls[2].data).toEqual({ title: 'Emma!', price: 9.901 });
});

test("an app's editors take over by type and by field, and a reset button works", async () => {
  const named = (name) =>
    function Editor({ value, onChange, inputProps }) {
      return (
        <input
          {...inputProps}
          name={name}
          value={value ?? ''}
          onChange={(event) => onChange(event.target.value)}
        />
      );
    };
  render(
    <ChangelistProvider widgets={{ byType: { text: named('type') } }}>
      <AutoForm
        schema={schema}
        record={record}
        widgets={{ byField: { notes: named('field') } }}
        classNames={{ input: 'mine' }}
      >
        <button type="reset">Reset</button>
      </AutoForm>
    </ChangelistProvider>,
  );
  expect([box('Title').name, box('Notes').name, box('Pages').className]).toEqual(['type', 'field', 'mine']);
  await userEvent.type(box('Notes'), ' out');
  expect(box('Notes')).toHaveValue('Worn out');
  await press('Reset');
  expect(box('Notes')).toHaveValue('Worn');
});

test('special types, lists and JSON are edited too', async () => {
  const subfields = ['width', 'height'].map((name) => ({ name, bits: 4 }));
  const fields = {
    origin: { type: 'country' },
    address: { type: 'ip' },
    size: { type: 'packed', subfields },
    years: { type: 'integer', many: true },
    extra: { type: 'text', json: true },
  };
  const { calls } = open({
    schema: withFieldTypes(fields, [country, ip, packed]),
    widgets: { byType: { ip: IpEditor, packed: PackedEditor } },
  });
  await userEvent.type(await screen.findByRole('combobox', { name: 'Origin' }, { timeout: 20_000 }), 'franc');
  await userEvent.click(await screen.findByRole('option', { name: 'France' }));
  await userEvent.type(box('Address'), '2001:0DB8::0001');
  await userEvent.click(screen.getByText('Size'));
  await userEvent.keyboard('1{Tab}2');
  await userEvent.type(box('Extra'), '[[true]');
  await userEvent.type(box('Years'), '1815{Enter}1816');
  await press('Add');
  expect(calls[0].data).toEqual({
    origin: 'FR',
    address: '2001:db8::1',
    size: 18,
    years: [1815, 1816],
    extra: [true],
  });
});

test('the hook reads text, tells of changes and patches a resource', async () => {
  const resource = { key: 'books', patch: vi.fn(async (id, data) => ({ ...record, ...data })) };
  const onChange = vi.fn();
  const { result } = renderHook(() => useAutoForm({ schema, record, resource, onChange, fields: ['pages'] }));
  act(() => result.current.fields[0].setText('1,000'));
  expect([result.current.isDirty, onChange.mock.lastCall]).toEqual([true, [{ pages: 1000 }]]);
  expect(await act(() => result.current.submit())).toBe(true);
  expect(resource.patch.mock.calls).toEqual([[1, { pages: 1000 }]]);
  expect(result.current).toMatchObject({ isDirty: false, status: 'saved', fields: [{ value: 1000 }] });
});

test('an error that was spoken is gone from the live region once it is mended', async () => {
  open();
  const spoken = () => document.querySelector('[data-part="announcer"]').textContent;
  await userEvent.type(box(/Title/), '{Enter}');
  expect(spoken()).toBe('This field is required.');
  await userEvent.keyboard('E');
  expect(spoken()).toBe('');
});
