import { combineFilters, compileSpec, SpecError } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { books, seeded, spec, toManySpec } from '../../../support/arbitraries';
import { refusalOf, schema } from '../../../support/library';

const tag = (slug) => ['exact', 'tags', slug];
const longLoanBy = (id) => ['and', ['gt', 'loans__days', 1], ['exact', 'loans__reader', id]];
const anyLongLoanBy = (id) => ['any', 'loans', ['and', ['gt', 'days', 1], ['exact', 'reader', id]]];
const thick = ['gt', 'pages', 1];
const gone = ['exact', 'gone', 1];

test.each([
  ['and', [thick, tag('a')], ['and', thick, tag('a')]],
  ['and', [tag('a'), tag('b')], ['and', tag('a'), ['any', 'tags', ['exact', 'pk', 'b']]]],
  ['and', [longLoanBy(1), longLoanBy(2)], [...longLoanBy(1), anyLongLoanBy(2)]],
  ['and', [tag('a'), ['isnull', 'tags', true]], ['and', tag('a'), ['none', 'tags', []]]],
  ['and', [[], thick, null], thick],
  ['and', [gone, thick], ['and', gone, thick]],
  ['or', [tag('a'), tag('b')], ['or', tag('a'), tag('b')]],
  ['or', [[], thick], []],
  ['not', [tag('a')], ['not', tag('a')]],
  ['not', [longLoanBy(1)], ['not', anyLongLoanBy(1)]],
])('%s of %j', (how, specs, expected) => {
  expect(combineFilters(how, specs, { schema })).toEqual(expected);
});

test('without quantifiers, it writes the classic format or says why it cannot', () => {
  const classic = { schema, allowQuantifiers: false };
  const short = ['lt', 'loans__days', 1];
  expect(combineFilters('and', [short, longLoanBy(1)], classic)).toEqual([
    'and',
    ['not', ['not', short]],
    ...longLoanBy(1).slice(1),
  ]);
  expect(refusalOf(() => combineFilters('not', [longLoanBy(1)], classic)).message).toMatch(
    /"loans".*quantifiers are turned off/,
  );
});

test('it refuses the opposite of every row, and a result that would be huge', () => {
  expect(refusalOf(() => combineFilters('not', [['and', []]], { schema })).message).toMatch(/every row/);
  const mixed = Array.from({ length: 30 }, (_, i) => ['or', ['gt', 'pages', i], ['gt', 'loans__days', i]]);
  expect(refusalOf(() => combineFilters('not', [['and', ...mixed]], { schema })).message).toMatch(/too many/);
});

test.each([true, false])('each filter keeps its own rows, with allowQuantifiers %s', (allowQuantifiers) => {
  const options = { schema, allowQuantifiers, now: Date.UTC(2024, 2, 10) };
  const expected = {
    and: (passes) => passes.every(Boolean),
    or: (passes) => passes.some(Boolean),
    not: (passes) => !passes.some(Boolean),
  };
  const specs = fc.array(fc.oneof(toManySpec, spec), { minLength: 1, maxLength: 3 });
  let combined = 0;
  fc.assert(
    fc.property(fc.constantFrom('and', 'or', 'not'), specs, books, (how, filters, rows) => {
      let result;
      try {
        result = combineFilters(how, filters, options);
      } catch (error) {
        expect(error).toBeInstanceOf(SpecError);
        return void expect(error.message).toMatch(
          allowQuantifiers ? /every row|too many/ : /every row|Keeping/,
        );
      }
      combined++;
      const tests = filters.map((filter) => compileSpec(filter, options));
      expect(rows.map(compileSpec(result, options))).toEqual(
        rows.map((row) => expected[how](tests.map((each) => each(row)))),
      );
    }),
    seeded(2000),
  );
  expect(combined).toBeGreaterThan(1500);
});
