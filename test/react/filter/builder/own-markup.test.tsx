import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider, FilterBuilder, FilterText, useFilterBuilder } from 'changelist';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { button, renderBuilder, valueBox } from '../../../support/builder';
import { schema } from '../../../support/library';

const Plain = ({ value, onChange, inputProps }) => (
  <input {...inputProps} value={String(value ?? '')} onChange={(event) => onChange(event.target.value)} />
);
const kinds = ['text', 'integer', 'decimal', 'float', 'boolean', 'date', 'time', 'relation', 'choice'];
const widgets = { byType: Object.fromEntries(kinds.map((kind) => [kind, Plain])) };

/** A hook whose first rule is shown by `Input`. */
function Headless({ Input, ...options }) {
  const builder = useFilterBuilder({ schema, ...options });
  const [rule] = builder.root.children;
  return (
    <>
      <Input builder={builder} rule={rule} />
      {builder.noteOf(rule)}
    </>
  );
}

function BySetValues({ builder, rule }) {
  const onChange = (text) => builder.actions.setValues(rule.id, [text]);
  return <Plain value={rule.values[0]} onChange={onChange} inputProps={{ 'aria-label': 'Value' }} />;
}

const EDITORS = {
  'a widget': (props) => <FilterBuilder schema={schema} widgets={widgets} {...props} />,
  setValues: (props) => <Headless Input={BySetValues} {...props} />,
};

describe.each(Object.entries(EDITORS))('a plain input through %s', (_, Editor) => {
  async function type(path, text, locale = 'en') {
    const last = {};
    const first = ['exact', path, { printed: '2000-01-01', opens: '01:00' }[path] ?? 1];
    render(
      <Editor
        defaultValue={first}
        locale={locale}
        onChange={(spec) => (last.spec = spec)}
        onUnfinishedChange={(rules) => (last.unfinished = rules)}
      />,
    );
    await userEvent.clear(valueBox());
    await userEvent.keyboard(text);
    expect(valueBox()).toHaveValue(text);
    return last;
  }

  test.each([
    ['pages', '1999', 1999],
    ['pages', '-5', -5],
    ['pages', ' 1,999', 1999],
    ['pages', '9007199254740993', '9007199254740993'],
    ['price', '1.', 1],
    ['price', '1.50', 1.5],
    ['price', '0.12345678901234567891', '0.12345678901234567891'],
    ['weight', '1e-3', 0.001],
    ['lent', 'false', false],
    ['lent', '1', true],
    ['printed', '2024-04-24', '2024-04-24'],
    ['printed', '4/24/2024', '2024-04-24'],
    ['printed__month', '12', 12],
    ['opens', '1:05 PM', '13:05'],
    ['author', '7', 7],
    ['title', '007 ', '007 '],
    ['price', '1,5', 1.5, 'de'],
    ['price', '1.5', 1.5, 'de'],
    ['pages', '1.000', 1000, 'de'],
  ])('%s: %j gives %j', async (path, text, value, locale = 'en') => {
    expect((await type(path, text, locale)).spec).toEqual(['exact', path, value]);
  });

  test.each([
    ['pages', '-', '“-” is not a whole number.'],
    ['pages', '1.5', '“1.5” is not a whole number.'],
    ['price', '12x', '“12x” is not a number.'],
    ['lent', 'maybe', '“maybe” is not 1 or 0.'],
    ['printed', '2023-02-30', '“2023-02-30” is not a date.'],
    ['price', '1.500', 'could mark decimals or thousands', 'de'],
  ])('%s: %j is an error on the rule', async (path, text, message, locale = 'en') => {
    const { unfinished } = await type(path, text, locale);
    expect(unfinished).toMatchObject([{ reason: 'invalid', message: expect.stringContaining(message) }]);
    expect(document.body).toHaveTextContent(message);
  });
});

test("a widget's strings fill a range and a list", async () => {
  const { user, sent } = renderBuilder(['and', ['range', 'price', [1, 2]], ['in', 'pages', [5]]], {
    widgets,
  });
  await user.type(screen.getByLabelText('To'), '.5');
  for (const text of ['5', '60']) {
    await user.type(valueBox(), text);
    await user.click(button('Add value'));
  }
  expect(sent.at(-1)).toEqual(['and', ['range', 'price', [1, 2.5]], ['in', 'pages', [5, 60]]]);
  expect(valueBox()).toHaveValue('');
});

test("Enter adds a widget's value to a list, and submits no form", async () => {
  const onChange = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <FilterBuilder
        schema={schema}
        widgets={widgets}
        defaultValue={['in', 'pages', [5]]}
        onChange={onChange}
      />
      <button>Save</button>
    </form>,
  );
  await userEvent.type(valueBox(), '60{Enter}{Enter}70{Enter}');
  expect(onChange.mock.calls).toEqual([[['in', 'pages', [5, 60]]], [['in', 'pages', [5, 60, 70]]]]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a widget that uses Enter itself keeps it', async () => {
  const integer = (props) => (
    <Plain
      {...props}
      inputProps={{ ...props.inputProps, onKeyDown: (e) => e.key === 'Enter' && e.preventDefault() }}
    />
  );
  const { user, sent } = renderBuilder(['in', 'pages', [5]], { widgets: { byType: { integer } } });
  await user.type(valueBox(), '60{Enter}');
  expect(sent).toEqual([]);
  expect(valueBox()).toHaveValue('60');
});

function open(defaultValue, provided = {}) {
  const wrapper = ({ children }) => <ChangelistProvider {...provided}>{children}</ChangelistProvider>;
  const { result } = renderHook(() => useFilterBuilder({ schema, defaultValue }), { wrapper });
  const node = () => result.current.root.children[0];
  const controls = () => result.current.controlsOf(node());
  const control = (key) => controls().find((each) => each.key === key);
  return {
    result,
    node,
    controls,
    control,
    set: (key, text) => act(() => control(key).onChange(text)),
    shown: () =>
      controls().map(({ value, options }) => options?.find((each) => each.value === value).label ?? value),
  };
}

test.each([
  [
    ['in', 'pages', [1]],
    ['1', ' 2', ''],
    [1, 2],
  ],
  [
    ['range', 'price', [1, 2]],
    ['1.125', '2.'],
    [1.125, 2],
  ],
  [
    ['during', 'printed', ['day', 0, 0]],
    ['week', '-2', '0'],
    ['week', -2, 0],
  ],
])('setValues reads the strings of %j, and keeps them as given', (spec, given, read) => {
  const { result, node } = open(spec);
  act(() => result.current.actions.setValues(node().id, given));
  expect(result.current.spec).toEqual([spec[0], spec[1], read]);
  expect(node().values).toEqual(given);
});

test("a control's own 1.500 is not read as German", () => {
  const { result, node } = open(['exact', 'price', 1], { locale: 'de' });
  act(() => result.current.actions.setValues(node().id, ['1.500']));
  expect(result.current.spec).toEqual(['exact', 'price', 1.5]);
});

test.each([
  [
    ['not', ['exact', 'author__name', 'a']],
    ['Author › Name', 'is not', 'a'],
  ],
  [
    ['isnull', 'note', true],
    ['Note', 'is empty'],
  ],
  [
    ['exact', 'lent', 0],
    ['Lent', 'is', 'no'],
  ],
  [
    ['in', 'format', ['pb', 'scroll']],
    ['Format', 'is any of', 'Paperback', 'scroll', 'Choose…'],
  ],
  [
    ['range', 'printed__year', [1, 2]],
    ['Printed', 'year', 'is between', '1', '2'],
  ],
  [
    ['during', 'printed', ['day', -8, 0]],
    ['Printed', 'date', 'is within', 'the last 9 days'],
  ],
  [
    ['not', ['all', 'loans', []]],
    ['Not: Loans: every one matches', 'all of these'],
  ],
  [['and', ['not', ['or', ['exact', 'id', 1]]]], ['none of these']],
  [['exact', 'gone', 1], ['gone']],
])('the controls of %j read %j', (spec, words) => expect(open(spec).shown()).toEqual(words));

test('each control edits the spec', () => {
  const { result, set, control } = open(['exact', 'id', 1]);
  const expectSpec = (spec) => expect(result.current.spec).toEqual(spec);
  set('operator', 'not in');
  set('value-1', '2');
  set('value-0', '');
  expect(control('value-1').value).toBe('2');
  expectSpec(['not', ['in', 'id', [2]]]);
  set('field', 'lent');
  set('value-0', 'false');
  expectSpec(['exact', 'lent', false]);
  set('field', 'printed');
  set('operator', 'during');
  set('value-0', 'year -1 -1');
  expectSpec(['during', 'printed', ['year', -1, -1]]);
  set('part', 'month');
  set('value-0', '12');
  expectSpec(['exact', 'printed__month', 12]);
});

test('fields start at the top, and inside a quantifier at the related row', () => {
  const { result, node } = open(['any', 'loans', ['exact', 'days', 1]]);
  expect(result.current.fields).toContainEqual({
    value: 'loans__reader__born',
    label: 'Loans › Reader › Born',
  });
  const [field] = result.current.controlsOf(node().children[0]);
  expect(field.options.slice(0, 2).map(({ value }) => value)).toEqual(['id', 'days']);
});

test("labels and numbers follow the provider's messages and locale", () => {
  const filterBuilder = {
    operators: { exact: ['ist', 'ist nicht'] },
    parts: { month: 'Monat' },
    value: 'Wert',
  };
  const provided = { locale: 'de', messages: { filterBuilder } };
  expect(open(['exact', 'printed__month', 12], provided).shown()).toEqual([
    'Printed',
    'Monat',
    'ist',
    'Dezember',
  ]);
  const { result, set, control } = open(['exact', 'price', 1.5], provided);
  expect(control('value-0')).toMatchObject({ label: 'Wert', value: '1,5' });
  set('value-0', '1.500');
  expect(result.current.spec).toEqual(['exact', 'price', 1500]);
});

test('a strict hook keeps typed text until its box is left, with no handler for that', async () => {
  render(<Headless strict Input={BySetValues} value={['exact', 'pages', 5]} />);
  await userEvent.type(valueBox(), '0');
  expect(valueBox()).toHaveValue('50');
  expect(document.body).toHaveTextContent('It has not been accepted.');
  await userEvent.tab();
  expect(valueBox()).toHaveValue('5');
});

test("query text follows the app's value while another view has the draft", async () => {
  function App() {
    const [value, setValue] = useState([]);
    const onChange = ([lookup, path, count]) => setValue([lookup, path, Math.min(count, 20)]);
    const builder = useFilterBuilder({ schema, strict: true, value, onChange });
    return (
      <>
        <FilterText builder={builder} />
        <FilterBuilder builder={builder} />
      </>
    );
  }
  render(<App />);
  const text = screen.getByRole('textbox');
  await userEvent.type(text, 'pages = 5');
  await userEvent.type(valueBox(), '0');
  expect([valueBox().value, text.value]).toEqual(['50', 'pages = 20']);
});

test('a strict builder whose app takes every keystroke never reports the rule as unfinished', async () => {
  const reports = [];
  const onUnfinishedChange = (rules) => reports.push(rules);
  const { user, sent } = renderBuilder(['exact', 'pages', 1], { strict: true, onUnfinishedChange });
  await user.type(valueBox(), '23');
  expect([sent.length, reports]).toEqual([2, []]);
});

test("a form's reset drops a controlled builder's unfinished rules, and leaves its value", async () => {
  render(
    <form>
      <FilterBuilder schema={schema} value={['exact', 'pages', 5]} />
      <button type="reset">Reset</button>
    </form>,
  );
  await userEvent.click(button('Add rule'));
  await userEvent.click(button('Reset'));
  expect(screen.queryByText('Not applied')).toBeNull();
  expect(valueBox()).toHaveValue('5');
});

test('resetKey drops query text that is not valid, and returns to defaultValue', async () => {
  const sent = [];
  const view = (key) => (
    <FilterText
      schema={schema}
      defaultValue={['exact', 'pages', 5]}
      onChange={(spec) => sent.push(spec)}
      resetKey={key}
    />
  );
  const { rerender } = render(view(0));
  const text = screen.getByRole('textbox');
  await userEvent.type(text, ' and');
  rerender(view(1));
  expect(text).toHaveValue('pages = 5');
  await userEvent.type(text, '0');
  rerender(view(2));
  expect(sent).toEqual([
    ['exact', 'pages', 50],
    ['exact', 'pages', 5],
  ]);
});
