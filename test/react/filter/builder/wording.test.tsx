import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { ChangelistProvider, FilterBuilder, FilterChips, useFilterBuilder } from 'changelist';
import ar from 'changelist/locales/ar';
import ja from 'changelist/locales/ja';
import { expect, test, vi } from 'vitest';

const choices = [
  { value: 'a', label: 'Drama' },
  { value: 'b', label: 'Comedy' },
];
const schema = {
  page_count: { type: 'integer', label: 'Length' },
  due: { type: 'date', label: 'Deadline' },
  genre: { type: 'text', choices },
  reviews: { type: 'relation', many: true, label: 'Opinions', fields: { stars: { type: 'integer' } } },
};

test.each([
  [['gte', 'page_count', 'many'], 'Length'],
  [['exact', 'due__year', 'soon'], 'Deadline (year)'],
  [['icontains', 'reviews__stars', null], 'Opinions › Stars'],
  [['any', 'page_count', []], 'Length'],
  [['gte', ['count', 'reviews', []], 'many'], 'Number of Opinions'],
  [['gte', ['sum', 'reviews', [], 'gone'], 1], 'sum(reviews__gone)'],
  [['exact', 'gone__name', 1], 'gone__name'],
])('the faulty rule %j is called %j', (value, name) => {
  render(<FilterBuilder allowExpressions schema={schema} value={value} />);
  expect(screen.getByText('Cannot be used')).toBeVisible();
  expect(screen.getByRole('button', { name: `Field: ${name}` })).toBeVisible();
});

test.each([
  ['en', undefined, /Drama, Comedy/],
  ['ja', ja, /Drama、Comedy/],
  ['ar', ar, /Drama\p{Cf}، \p{Cf}Comedy/u],
])('in %s, chips and read-only rules join values with the language’s comma', (locale, messages, joined) => {
  const props = { schema, value: ['in', 'genre', ['a', 'b']] };
  render(
    <ChangelistProvider locale={locale} messages={messages}>
      <FilterChips {...props} />
      <FilterBuilder readOnly {...props} />
    </ChangelistProvider>,
  );
  expect(screen.getAllByText(joined)).toHaveLength(2);
});

test.each([
  ['en', '2023-04-03', 'Read as April 3, 2023'],
  ['en-GB', '2023-03-04', 'Read as 4 March 2023'],
])('in %s, an app’s own editor has the day that 04.03.2023 was taken for under it', (locale, day, note) => {
  const onChange = vi.fn();
  const date = ({ value = '', onChange, inputProps }) => (
    <input {...inputProps} value={value} onChange={(event) => onChange(event.target.value)} />
  );
  render(
    <FilterBuilder
      locale={locale}
      schema={schema}
      defaultValue={['exact', 'due', '2020-01-01']}
      widgets={{ byType: { date } }}
      onChange={onChange}
    />,
  );
  fireEvent.change(screen.getByLabelText('Value'), { target: { value: '04.03.2023' } });
  expect(onChange).toHaveBeenLastCalledWith(['exact', 'due', day]);
  expect(screen.getByText(note)).toBeVisible();
  fireEvent.change(screen.getByLabelText('Value'), { target: { value: '2023-05-06' } });
  expect(screen.queryByText(/Read as/)).toBeNull();
});

test.each([
  ['a control', (builder, rule, text) => builder.controlsOf(rule).at(-1).onChange(text)],
  ['setValues', (builder, rule, text) => builder.actions.setValues(rule.id, [text])],
])('the hook’s note has the day that was typed through %s', (_, type) => {
  const { result } = renderHook(() =>
    useFilterBuilder({ schema, locale: 'en', defaultValue: ['exact', 'due', '2020-01-01'] }),
  );
  const rule = () => result.current.root.children[0];
  act(() => type(result.current, rule(), '04.03.2023'));
  expect(result.current.noteOf(rule())).toBe('Read as April 3, 2023');
  act(() => type(result.current, rule(), '2023-05-06'));
  expect(result.current.noteOf(rule())).toBeUndefined();
});
