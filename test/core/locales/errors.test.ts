import * as core from 'changelist/core';
import ar from 'changelist/locales/ar';
import de from 'changelist/locales/de';
import en from 'changelist/locales/en';
import es from 'changelist/locales/es';
import fr from 'changelist/locales/fr';
import ja from 'changelist/locales/ja';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createFilterStore } from '../../../src/core/filter/builder/store';
import { listOf } from '../../support/server';

const { errorText, HttpError, SpecError } = core;
const many = { type: 'relation', many: true, fields: { n: { type: 'integer' } } };
const schema = {
  title: { type: 'text' },
  n: { type: 'integer' },
  day: { type: 'date' },
  at: { type: 'datetime', lookups: ['exact'] },
  kind: { type: 'text', choices: [{ value: 'drama', label: 'Drama' }] },
  loans: many,
};

async function thrownBy(step) {
  try {
    await step();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

const spec = (input) => () => thrownBy(() => core.parseSpec(input, { schema }));
const expression = (input) => () => thrownBy(() => core.parseSpec(input, { schema, allowExpressions: true }));
const query = (text, options) => () => thrownBy(() => core.parseQuery(text, { schema, ...options }));
const pastLimit = (action, limits) => () => {
  const store = createFilterStore(['exact', 'n', 1], { schema, ...limits });
  store.actions[action](store.getState().root.id);
  return store.getState().refusal;
};
const admin = (text) => core.importDjangoAdmin(text, { schema });
const imported = (rule) => core.importQueryBuilder({ combinator: 'and', rules: [rule] }, { schema });
const request = (fetch) => () =>
  thrownBy(() => core.createResource({ url: 'http://localhost/a/', fetch }).get(1));
const refusal = (body) => new HttpError(400, { detail: 'Its own text.', param: 'filter', path: [], ...body });
const nested = (depth) => (depth ? ['not', nested(depth - 1)] : []);
const tied = ['and', ['gt', 'loans__n', 1], ['lt', 'loans__n', 3]];

const note = (cells) => () => {
  const notes = [];
  core.inferSchema(
    cells.map((x) => ({ x })),
    { onNote: (each) => notes.push(each) },
  );
  return notes[0];
};

const served = (search) => async () => {
  const response = await listOf([], { schema })(new Request(`http://localhost/?${search}`));
  return new HttpError(response.status, await response.json());
};

/** A real way to each code, and the params that it must give. */
/** For a code that only the Django companion sends. */
const refusedBy = (code, params) =>
  request(async () => Response.json({ param: 'selection', path: [], code, params }, { status: 400 }));

const readAction = (selection) =>
  core.readActionRequest(
    new Request('http://localhost/x/query/actions/go/', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ selection }),
    }),
    { schema, pk: 'n', actions: [{ name: 'go', label: 'Go', confirm: false }] },
  );

const CASES = {
  unknown_field: [spec(['exact', 'titel', 1]), { name: 'titel', near: 'title' }],
  unknown_lookup: [spec(['exakt', 'n', 1]), { name: 'exakt', near: 'exact' }],
  unknown_part: [spec(['exact', 'day__age', 1]), { name: 'age', path: 'day' }],
  not_to_many: [spec(['any', 'n', []]), { path: 'n' }],
  expressions_off: [spec(['gt', 'n', { field: 'n' }]), {}],
  cannot_compare: [expression(['gt', 'n', { field: 'day' }]), { path: 'n', other: 'day' }],
  cannot_aggregate: [
    expression(['gt', ['sum', 'loans', [], 'pk'], 1]),
    { aggregate: 'sum', path: 'loans__pk' },
  ],
  depth_limit: [pastLimit('addGroup', { maxDepth: 1 }), { limit: 1 }],
  rule_limit: [pastLimit('addRule', { maxRules: 1 }), { limit: 1 }],
  invalid_tally: [() => thrownBy(() => core.tally([], { by: 'n' }, { schema })), {}],
  cannot_tally: [
    () =>
      thrownBy(() =>
        core.readTallyRequest(
          new Request('http://localhost/', { method: 'POST', body: '{"asks":[{"by":["n"]}]}' }),
          { schema, tally: {} },
        ),
      ),
    { path: 'n' },
  ],
  invalid_clause: [spec([1]), { clause: '[1]' }],
  lookup_not_allowed: [spec(['contains', 'day', 'a']), { lookup: 'contains', path: 'day' }],
  invalid_value: [spec(['gt', 'n', 'x']), { value: '"x"', path: 'n', expected: 'integer' }],
  // Only the Django companion knows a column's range.
  value_out_of_range: [
    () =>
      refusal({ code: 'value_out_of_range', params: { value: '9', path: 'n', min: '0', max: '7' } })
        .specError,
    { value: '9', path: 'n', min: '0', max: '7' },
  ],
  too_deep: [spec(nested(70)), { limit: 64 }],
  too_many_rules: [spec(['or', ...Array(10_001).fill(['exact', 'n', 1])]), { limit: 10_000 }],
  too_many_values: [spec(['in', 'n', Array(100_001).fill(1)]), { limit: 100_000 }],
  too_long: [spec(['exact', 'n'.repeat(1001), 1])],
  too_complex: [
    () =>
      thrownBy(() =>
        core.toSql(['or', ['any', 'loans', []], ['none', 'loans', []]], {
          schema,
          mapping: {
            table: 'book',
            columns: ['id'],
            relations: { loans: { table: 'loan', columns: ['id'], from: 'id', to: 'book_id' } },
          },
          maxSubqueries: 1,
        }),
      ),
  ],
  unreadable_filter: [spec('[')],
  damaged_text: [query('title = \ufffd')],
  repeated_parameter: [served('filter=[]&filter=[]'), { name: 'filter' }],
  unsupported_filter: [() => thrownBy(() => core.toFilterParams(['any', 'loans', []], { schema }))],
  cannot_search: [served('search=a')],
  cannot_sort: [served('ordering=-loans'), { path: 'loans' }],
  too_many_sort_fields: [served(`ordering=${Array(11).fill('n')}`), { limit: 10 }],
  unknown_time_zone: [served('timezone=Mars'), { name: 'Mars' }],
  cannot_combine: [
    () => thrownBy(() => core.combineFilters('not', [tied], { schema, allowQuantifiers: false })),
    { path: 'loans' },
  ],
  nothing_left: [() => thrownBy(() => core.combineFilters('not', [[]], { schema }))],
  bad_setup: [() => thrownBy(() => core.or())],

  expected_token: [query('n betwen 1'), { expected: 'operator', found: 'betwen', near: 'between' }],
  expected_word: [query('n between 1'), { words: ['and'] }],
  unclosed_bracket: [query('(n = 1')],
  unopened_bracket: [query('n = 1)')],
  unclosed_quote: [query('title = "a')],
  not_a_choice: [query('kind = dramma'), { text: 'dramma', near: 'drama' }],
  ambiguous_number: [query('n = 1,000'), { text: '1,000' }],
  null_not_allowed: [query('n > null')],
  quantifiers_off: [query('any loans', { allowQuantifiers: false })],
  relative_dates_off: [query('day in today', { allowRelativeDates: false })],
  whole_days_off: [query('at = 2024-01-01')],
  mixed_units: [query('day in today to next year')],
  period_too_far: [query('day in last 9999 years')],
  backwards_range: [query('day in today to yesterday')],
  unfinished_rule: [query('loans has all of ()')],

  not_imported: [() => spec(admin('nope=1').draft)(), { name: 'nope' }],
  no_equivalent: [() => imported({ field: 'n', operator: 'near', value: 1 }).problems[0]],
  ambiguous_rule: [() => core.importDjangoFilter('title=a&title=b', { schema }).problems[0]],
  ignored_not_a_filter: [() => admin('p=2').ignored[0]],
  ignored_no_value: [() => core.importDjangoFilter('title=', { schema }).ignored[0]],
  ignored_turned_off: [() => imported({ field: 'n', operator: '=', value: 1, muted: true }).ignored[0]],

  column_left_out: [note([[1], 2]), { path: 'x' }],
  column_misfits: [note(['1', '2', '3', '4', 'five']), { path: 'x', cells: ['five'], count: 1 }],
  column_mixed_formats: [note(['1.5', '2,5']), { path: 'x', cells: ['1.5', '2,5'] }],
  column_unknown_months: [note(['3. März 2024', '1. August 2024']), { path: 'x', cell: '3. März 2024' }],
  column_day_or_month: [note(['03/04/2024']), { path: 'x', cell: '03/04/2024', readAs: '2024-03-04' }],
  column_short_years: [note(['25/12/68']), { path: 'x', cell: '25/12/68', readAs: '2068-12-25' }],
  column_decimal_mark: [note(['12', '3.400']), { path: 'x', cell: '3.400', readAs: '3.4' }],

  network_failed: [request(() => Promise.reject(new TypeError('Failed to fetch')))],
  bad_reply: [request(async () => new Response('<html>'))],
  http_status: [
    request(async () => Response.json({ detail: 'Nein.' }, { status: 403 })),
    { status: 403, detail: 'Nein.' },
  ],
  unreadable_row: [
    () => thrownBy(() => core.compileSpec(['gt', 'n', 1], { schema })({ n: 'x' })),
    { path: 'n' },
  ],

  invalid_selection: [() => readAction({ all: true }).catch((error) => error)],
  selection_changed: [
    () => readAction({ keys: [1, 2] }).then(({ requireCount }) => thrownBy(() => requireCount(1))),
    { expected: 2, found: 1 },
  ],
  selection_too_large: [refusedBy('selection_too_large', { limit: 9 }), { limit: 9 }],
  export_too_large: [refusedBy('export_too_large', { limit: 9 }), { limit: 9 }],
  export_incomplete: [
    () => {
      const fetch = async () => new Response('', { headers: { 'Content-Type': 'application/x-ndjson' } });
      const batches = core.createResource({ url: '/x/', fetch }).exportRows({ query: {} });
      return batches[Symbol.asyncIterator]()
        .next()
        .catch((error) => error);
    },
  ],
};

test('every code has a case', () => expect(Object.keys(CASES).sort()).toEqual(Object.keys(en.errors).sort()));

test.each(Object.entries(CASES))(
  '%s has its params, and a sentence in each language',
  async (code, [cause, params = {}]) => {
    const error = await cause();
    expect({ code: error.code, params: error.params }).toEqual({ code, params });
    const texts = [en, de, es, fr, ja, ar].map((locale) => locale.errors[code](error.params));
    expect(new Set(texts).size).toBe(6);
    expect(texts.join()).not.toMatch(/undefined|NaN|\[object/);
    expect(errorText(error, ja)).toBe(texts[4]);
    const { name, path, text, cell } = params;
    for (const each of texts) expect(each).toContain(name ?? text ?? cell ?? path ?? '');
  },
);

test('no SpecError or QueryError of the library is made without a code', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const made = files.flatMap(
    (file) => readFileSync(`src/${file}`, 'utf8').match(/new (?:Spec|Query)Error\([^]*?[;:]\s*\n/g) ?? [],
  );
  expect(made.length).toBeGreaterThan(50);
  // The last few pass on the code of another error, or the server's.
  expect(
    made.filter((call) => !/coded\(|code,|codeIn\(|, (?:result|checked|sent)\)|misfit\(/.test(call)),
  ).toEqual([]);
});

test.each([
  ['a released server, which sends no code', {}],
  ['a code from a later version', { code: 'too_blue', params: {} }],
  ['a code without its params', { code: 'unknown_field', params: {} }],
  ['a code that is a name on every object', { code: 'constructor', params: {} }],
])("a refusal is shown in the server's words for %s", (_, body) => {
  expect(errorText(refusal(body).specError, ja)).toBe('Its own text.');
});

test("an app's own errors keep their words, unless it words their code", () => {
  expect(errorText(new SpecError('Mine.'), ja)).toBe('Mine.');
  expect(errorText(Object.assign(new Error('Mine.'), { code: 'too_long' }), ja)).toBe('Mine.');
  const error = new SpecError('Mine.', [], { code: 'over_quota', params: { left: 2 } });
  expect(errorText(error, ja, { errors: { over_quota: ({ left }) => `残り${left}` } })).toBe('残り2');
});
