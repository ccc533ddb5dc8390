import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import {
  AutoComplete,
  AutoForm,
  ChangeList,
  ChangelistProvider,
  DiggPaginator,
  FilterBuilder,
  FilterChips,
  FilterEditor,
  NamePaginator,
  Outliner,
  SavedFilters,
  SortableList,
  SqlDebugPanel,
} from 'changelist';
import 'changelist/styles.css';
import { createRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(cleanup);

const mine = (Tag) => (props) => <Tag {...props} className="mine" />;

const components = {
  Button: ({ variant, as: Tag = 'button', ...props }) => (
    <Tag {...props} className="mine" data-variant={variant} />
  ),
  Input: mine('input'),
  Textarea: mine('textarea'),
  Select: ({ options, placeholder, onChange, ...props }) => (
    <select {...props} className="mine" onChange={(event) => onChange(event.target.value)}>
      <option value="">{placeholder}</option>
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  ),
  Checkbox: ({ checked }) => <i className="mine" data-checked={checked} />,
  Chip: ({ label, invalid, removeProps, ...props }) => (
    <span {...props} className="mine" title={invalid ? 'invalid' : undefined}>
      {label} <button {...removeProps} className="mine" />
    </span>
  ),
  Popover: mine('div'),
  Icon: ({ name }) => <i className="mine" data-icon={name} />,
  Table: mine('table'),
  TableHead: mine('thead'),
  TableBody: mine('tbody'),
  TableRow: mine('tr'),
  TableHeaderCell: mine('th'),
  TableCell: mine('td'),
};

const CONTROLS =
  'a, button, input:not([type="hidden"], [aria-hidden]), select, textarea, svg, table, thead, tbody, tr, th, td, [data-part="chip"], [data-cl-popup]';

const choices = ['a', 'a ', ''].map((value, index) => ({ value, label: `Genre ${index}` }));
const schema = {
  title: { type: 'text', multiline: true },
  year: { type: 'integer' },
  seen: { type: 'boolean' },
  genre: { type: 'text', choices },
};
const rows = Array.from({ length: 30 }, (_, id) => ({
  id,
  title: `Film ${id}`,
  year: 1990 + (id % 2),
  seen: true,
  genre: 'a',
}));
const spec = ['and', ['in', 'year', [1990, 1991]], ['or', ['exact', 'seen', true], ['in', 'genre', ['a']]]];

/** The whole selector of each rule that sets a padding. */
function paddingRules(
  rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]),
  parent = '',
) {
  return rules.flatMap((rule) => {
    const selector = rule.selectorText?.replaceAll('&', `:is(${parent})`) ?? parent;
    const isPadding = [...(rule.style ?? [])].some((name) => name.startsWith('padding'));
    return [...(isPadding ? [selector] : []), ...paddingRules([...(rule.cssRules ?? [])], selector)];
  });
}

const within = (ui, own = components) =>
  render(<ChangelistProvider components={own}>{ui}</ChangelistProvider>);

test.each([
  [
    'ChangeList',
    <ChangeList schema={schema} source={rows} groupBy={['year']} defaultValue={{ filter: spec }} />,
  ],
  ['FilterEditor', <FilterEditor schema={schema} defaultValue={spec} defaultView="tree" />, 'Field: Year'],
  ['FilterChips', <FilterChips schema={schema} defaultValue={spec} />, 'Add filter'],
  ['SavedFilters', <SavedFilters storageKey="own" schema={schema} defaultValue={spec} />, 'Saved filters'],
  ['AutoComplete', <AutoComplete label="Film" source={['a', 'b']} multiple defaultValue={['a']} />],
  ['AutoForm', <AutoForm schema={schema} onSubmit={() => {}} />],
  [
    'DiggPaginator',
    <DiggPaginator
      count={950}
      perPage={10}
      showJump
      perPageOptions={[10, 20]}
      href={(page) => `?page=${page}`}
    />,
  ],
  [
    'NamePaginator',
    <NamePaginator items={rows} on="title" perPage={5}>
      {() => null}
    </NamePaginator>,
  ],
  [
    'Outliner',
    <Outliner items={rows} sectionizers={['year']} collapsible>
      {() => null}
    </Outliner>,
  ],
  ['SortableList', <SortableList value={rows} onChange={() => {}} />],
  [
    'SqlDebugPanel',
    <SqlDebugPanel
      queries={[1, 1].map((id) => ({ sql: `SELECT ${id}`, time: '0.1' }))}
      enabled
      defaultOpen
    />,
  ],
])('every control of %s is the app’s', async (_, ui, opener) => {
  within(ui);
  if (opener) {
    await userEvent.click(screen.getByRole('button', { name: opener }));
    await screen.findByRole('dialog', {}, { timeout: 10_000 });
  }
  const controls = [...document.querySelectorAll(CONTROLS)];
  expect(controls).not.toHaveLength(0);
  expect(controls.filter((each) => !each.matches('.mine')).map((each) => each.outerHTML)).toEqual([]);
  // Other properties are reverted in one rule, which Safari gets wrong for padding.
  const padded = paddingRules().filter((selector) =>
    [...document.querySelectorAll('[data-cl-own]')].some((each) => each.matches(selector)),
  );
  expect(padded).toEqual([]);
});

test('an inner provider adds its controls to those of an outer one', () => {
  within(
    <ChangelistProvider
      components={{ Input: (props) => <input {...props} className="inner" />, Button: undefined }}
    >
      <DiggPaginator count={50} perPage={10} showJump />
    </ChangelistProvider>,
  );
  expect(screen.getByRole('textbox')).toHaveClass('inner');
  expect(screen.getByRole('button', { name: 'Page 1' })).toHaveAttribute('data-variant', 'solid');
});

test('a select that reports no value changes nothing', async () => {
  const onChange = vi.fn();
  within(<FilterBuilder schema={schema} defaultValue={['gt', 'year', 1990]} onChange={onChange} />);
  const operator = screen.getByRole('combobox', { name: 'Operator' });
  await userEvent.selectOptions(operator, '');
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.selectOptions(operator, 'is at most');
  expect(onChange.mock.lastCall[0]).toEqual(['lte', 'year', 1990]);
});

test('a picker that trims its values still tells blank and spaced choices apart', async () => {
  const Picker = ({ options, onPick, inputProps }) => (
    <>
      <input {...inputProps} />
      {options.map(({ value, content }) => (
        <button key={value} onClick={() => value.trim() && onPick(value.trim())}>
          {content}
        </button>
      ))}
    </>
  );
  const onChange = vi.fn();
  within(<FilterBuilder schema={schema} defaultValue={['in', 'genre', ['a']]} onChange={onChange} />, {
    ...components,
    Picker,
  });
  await userEvent.click(screen.getByRole('button', { name: 'Value: Genre 0' }));
  await userEvent.click(await screen.findByRole('button', { name: 'Genre 1' }));
  expect([...document.querySelectorAll('[data-checked]')].map((box) => box.dataset.checked)).toEqual([
    'true',
    'true',
    'false',
  ]);
  await userEvent.click(screen.getByRole('button', { name: 'Genre 2' }));
  expect(onChange.mock.lastCall[0]).toEqual(['in', 'genre', ['a', 'a ', '']]);
});

test('Ctrl+Z undoes from a select that is a read-only input', async () => {
  const Select = ({ options, value, onChange, ...props }) => (
    <input {...props} readOnly value={value} onClick={() => onChange(options[0].value)} />
  );
  const onChange = vi.fn();
  within(<FilterBuilder schema={schema} defaultValue={['gt', 'year', 1990]} onChange={onChange} />, {
    Select,
  });
  await userEvent.click(screen.getByLabelText('Operator'));
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(onChange.mock.calls).toEqual([[['exact', 'year', 1990]], [['gt', 'year', 1990]]]);
});

test('what is switched on is solid, so it shows under a button that knows only the variants', async () => {
  within(<FilterEditor schema={schema} defaultValue={['gt', 'year', 1990]} defaultView="tree" />);
  const solid = () =>
    [...document.querySelectorAll('[data-variant="solid"]')].map((each) => each.textContent);
  expect(solid()).toEqual(['Tree']);
  await userEvent.click(screen.getByRole('button', { name: 'Not: negate rule' }));
  expect(solid()).toEqual(['Not', 'Tree']);
});

test('a text field fills the form also where the app wraps its input twice', () => {
  const Input = (props) => (
    <div>
      <div>
        <input {...props} style={{ width: '100%', boxSizing: 'border-box' }} />
      </div>
    </div>
  );
  within(<AutoForm schema={{ title: { type: 'text' } }} onSubmit={() => {}} />, { Input });
  const input = screen.getByRole('textbox');
  expect(input.offsetWidth).toBe(input.closest('[data-part="editor"]').offsetWidth);
});

test('a strict draft lasts while the app’s select has the focus in a list elsewhere', async () => {
  function Select({ options, value, onChange, ...props }) {
    const [anchor, setAnchor] = useState();
    const pick = (option) => {
      onChange(option.value);
      setTimeout(() => (anchor.focus(), setAnchor()));
    };
    const list = options.map((option, i) => (
      <button key={i} role="option" autoFocus={!i} onClick={() => pick(option)}>
        {option.label}
      </button>
    ));
    return (
      <>
        <button {...props} onClick={(event) => setAnchor(event.currentTarget)}>
          {options[value]?.label}
        </button>
        {anchor && createPortal(<div role="listbox">{list}</div>, document.body)}
      </>
    );
  }
  within(<FilterBuilder strict schema={schema} value={['gt', 'year', 1990]} />, { Select });
  const operator = screen.getByLabelText('Operator');
  for (const name of ['is between', 'is not between']) {
    await userEvent.click(operator);
    await userEvent.click(screen.getByRole('option', { name }));
    await expect.element(operator).toHaveFocus();
    expect(operator).toHaveTextContent(name);
  }
  await userEvent.click(document.body);
  await expect.element(operator).toHaveTextContent('is more than');
});

/** As in MUI and Radix: no form control takes the focus, and a hidden one stands beside it. */
const Faux = ({ options, value, placeholder, disabled, onChange, ...props }) => (
  <>
    <div
      {...props}
      role="combobox"
      tabIndex={disabled ? undefined : 0}
      aria-disabled={disabled}
      aria-invalid={undefined}
    >
      {options.find((option) => option.value === value)?.label ?? placeholder}
    </div>
    <select aria-hidden tabIndex={-1} onChange={(event) => onChange(event.target.value)} />
  </>
);

test('a disabled filter disables the selects that its fieldset does not reach', () => {
  const books = {
    type: 'relation',
    many: true,
    fields: { id: { type: 'integer' }, out: { type: 'date' }, ...schema },
  };
  const inner = ['and', ['exact', 'seen', true], ['during', 'out', ['day', -5, 0]]];
  within(<FilterBuilder disabled schema={{ books }} value={['all', 'books', inner]} />, { Select: Faux });
  expect(screen.getAllByRole('combobox').filter((each) => each.ariaDisabled !== 'true')).toEqual([]);
});

test('focus() on a filter goes to the app’s select, and not to its hidden input', async () => {
  const root = createRef();
  within(<FilterChips ref={root} schema={schema} />, { Select: Faux });
  await userEvent.click(screen.getByRole('button', { name: 'Add filter' }));
  await userEvent.click(await screen.findByRole('option', { name: /^Seen/ }, { timeout: 10_000 }));
  await userEvent.click(document.body);
  root.current.focus();
  expect(screen.getByRole('combobox', { name: 'Value' })).toHaveFocus();
});

test('so does the focus after a form’s error', async () => {
  within(<AutoForm schema={{ seen: schema.seen }} onSubmit={() => {}} />, { Select: Faux });
  await userEvent.click(screen.getByRole('button', { name: 'Add' }));
  await expect.element(screen.getByRole('combobox')).toHaveFocus();
});

test('the app’s select belongs to no form, whose reset would have Radix’s pick its first value again', () => {
  within(
    <form>
      <FilterBuilder schema={schema} value={['gt', 'year', 1990]} />
    </form>,
  );
  expect(screen.getByLabelText('Operator').form).toBeNull();
});
