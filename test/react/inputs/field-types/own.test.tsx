import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AutoForm, ChangelistProvider, FilterBuilder } from 'changelist';
import { defineFieldType, withFieldTypes } from 'changelist/core';
import de from 'changelist/locales/de';
import { expect, test, vi } from 'vitest';
import { rating, uuid } from '../../../../stories/own-types/types';

const weight = defineFieldType({
  name: 'weight',
  label: (locale) => (locale === 'de' ? 'Gewicht' : 'weight'),
  base: 'decimal',
  example: 1.5,
  read: (kilos) => (kilos > 0 ? kilos : undefined),
});
const schema = withFieldTypes(
  { key: { type: 'uuid' }, stars: { type: 'rating' }, load: { type: 'weight' } },
  [uuid, rating, weight],
);
const KEY = '0b9d6c1e-52a7-4f0c-9a55-3f1c7d2e8b40';
const inGerman = ({ children }) => (
  <ChangelistProvider locale="de" messages={de}>
    {children}
  </ChangelistProvider>
);

test('the builder reads typed text, and keeps what is no value out of the spec', async () => {
  const onChange = vi.fn();
  render(<FilterBuilder schema={schema} defaultValue={['gte', 'stars', 4]} onChange={onChange} />);
  const box = screen.getByRole('textbox', { name: 'Value' });
  await userEvent.clear(box);
  await userEvent.paste('2 stars');
  expect(onChange).toHaveBeenLastCalledWith(['gte', 'stars', 2]);
  await userEvent.type(box, '!{Tab}');
  expect(box).toHaveAccessibleDescription(/Give from 1 to 5 stars/);
  expect(onChange).toHaveBeenLastCalledWith([]);
});

test("the field picker's hint is the type's label", async () => {
  render(<FilterBuilder schema={schema} defaultValue={['gte', 'stars', 4]} />, { wrapper: inGerman });
  await userEvent.click(screen.getByText('Stars'));
  const options = within(await screen.findByRole('listbox')).getAllByRole('option');
  expect(options.map((option) => option.textContent)).toEqual(['Key UUID', 'Stars stars', 'Load Gewicht']);
});

test('a pasted column is read in the stored spelling', async () => {
  const onChange = vi.fn();
  const other = KEY.replace('0b', 'ff');
  render(<FilterBuilder schema={schema} defaultValue={['in', 'key', [KEY]]} onChange={onChange} />);
  await userEvent.click(screen.getByRole('textbox'));
  await userEvent.paste(`${KEY.toUpperCase()}\n${other.replaceAll('-', '')}\n`);
  expect(onChange).toHaveBeenLastCalledWith(['in', 'key', [KEY, other]]);
});

test('an editor goes by the name of the type, and its strings are read as values', async () => {
  const onChange = vi.fn();
  const Three = (props) => <button onClick={() => props.onChange('3')}>Three</button>;
  render(
    <FilterBuilder
      schema={schema}
      defaultValue={['gte', 'stars', 4]}
      widgets={{ byType: { rating: Three } }}
      onChange={onChange}
    />,
  );
  await userEvent.click(screen.getByRole('button', { name: 'Three' }));
  expect(onChange).toHaveBeenLastCalledWith(['gte', 'stars', 3]);
});

test("a form's example, refusal and numbers follow the locale", async () => {
  const onSubmit = vi.fn();
  render(<AutoForm schema={schema} fields={['load']} onSubmit={onSubmit} />, { wrapper: inGerman });
  const box = screen.getByPlaceholderText('1,5');
  await userEvent.type(box, '0{Enter}');
  expect(box).toHaveAccessibleDescription(/Geben Sie einen Wert wie 1,5 ein/);
  await userEvent.type(box, ',25{Enter}');
  expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ load: 0.25 }]);
});
