import { compileSpec, importQueryBuilder, parseSpec, SpecError } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { books, seeded } from '../../../support/arbitraries';
import { nest, refusalOf, schema } from '../../../support/library';

const rule = (field, operator, value, more) => ({ field, operator, value, ...more });
const all = (...rules) => ({ combinator: 'and', rules });
const read = (query, options) => importQueryBuilder(query, { schema, ...options });
const [a, b, c] = [1, 2, 3].map((id) => rule('id', '=', id));
const [A, B, C] = [1, 2, 3].map((id) => ['exact', 'id', id]);
const over = (field, match, ...rules) => rule(field, '=', all(...rules), { match });

test.each([
  [rule('title', '=', ''), ['exact', 'title', '']],
  [rule('title', '!=', 'x'), ['not', ['exact', 'title', 'x']]],
  [rule('note', '!=', 'x'), ['and', ['not', ['exact', 'note', 'x']], ['isnull', 'note', false]]],
  [rule('id', '<', '5'), ['lt', 'id', '5']],
  [rule('id', '<=', 5), ['lte', 'id', 5]],
  [rule('id', '>', { $bigint: '9007199254740993' }), ['gt', 'id', '9007199254740993']],
  [rule('author.born', '>=', '1990-01-01'), ['gte', 'author__born', '1990-01-01']],
  [rule('title', 'contains', 'a,b'), ['contains', 'title', 'a,b']],
  [rule('title', 'beginsWith', 'x'), ['startswith', 'title', 'x']],
  [rule('title', 'endsWith', 'x'), ['endswith', 'title', 'x']],
  [rule('title', 'doesNotContain', 'x'), ['not', ['contains', 'title', 'x']]],
  [rule('title', 'doesNotBeginWith', 'x'), ['not', ['startswith', 'title', 'x']]],
  [rule('title', 'doesNotEndWith', 'x'), ['not', ['endswith', 'title', 'x']]],
  [rule('note', 'null', 'left over'), ['isnull', 'note', true]],
  [rule('note', 'notNull', ''), ['isnull', 'note', false]],
  [rule('title', 'in', 'a, b\\, c,,'), ['in', 'title', ['a', 'b, c']]],
  [rule('id', 'notIn', [1, 2]), ['not', ['in', 'id', [1, 2]]]],
  [rule('id', 'between', '1,5'), ['range', 'id', ['1', '5']]],
  [rule('id', 'notBetween', [1, 5]), ['not', ['range', 'id', [1, 5]]]],
  [rule('lent', '=', 'false'), ['exact', 'lent', false]],
  [{ ...a, disabled: true }, A],
  [{ ...all(a, b), not: true }, ['not', ['and', A, B]]],
  [{ rules: [a, 'or', b, 'and', c] }, ['or', A, ['and', B, C]]],
  [{ rules: [a, 'and', { ...b, muted: true }, 'or', c] }, ['or', A, C]],
  [all(a, all()), A],
  [over('loans', { mode: 'some' }, rule('days', '>', 1)), ['any', 'loans', ['gt', 'days', 1]]],
  [
    over('tags', { mode: 'atMost', threshold: 0 }, rule('', '=', 'x')),
    ['none', 'tags', ['exact', 'pk', 'x']],
  ],
  [over('loans', { mode: 'all' }, a), ['and', ['any', 'loans', []], ['all', 'loans', A]]],
])('%j', (node, spec) => {
  expect(read(JSON.stringify(all(node)))).toMatchObject({ complete: true, spec, problems: [] });
});

test('its options', () => {
  const options = { ignoreCase: true, negationMatchesNull: true, fieldMapping: { remark: 'note' } };
  expect(read(all(rule('remark', 'doesNotContain', 'x')), options).spec).toEqual([
    'not',
    ['icontains', 'note', 'x'],
  ]);
  expect(read(all(over('loans', { mode: 'some' }, a)), { allowQuantifiers: false }).complete).toBe(false);
});

test('what did not filter there is listed as ignored', () => {
  expect(read(all(a, { ...all(b, c), muted: true }, rule('~', '=', '')))).toMatchObject({
    spec: A,
    ignored: [{ source: '(id and id)', message: 'It is muted.' }, { source: '~ = ""' }],
  });
});

test.each([
  [rule('titel', '=', 'x'), /Did you mean "title"/],
  [rule('id', '=', ''), /whole number/],
  [rule('id', 'near', 1), /operator "near"/],
  [rule('title', '=', 'note', { valueSource: 'field' }), /valueSource is "field"/],
  [rule('title', '=', 'p1', { valueSource: 'parameter' }), /valueSource is "parameter"/],
  [rule('id', '=', 1, { lhs: { kind: 'func' } }), /expression/],
  [rule('id', 'in', ''), /unfinished/],
  [rule('id', 'between', '1,'), /unfinished/],
  [rule('id', 'between', '1,2,3'), /two values/],
  [rule('id', 'between', '10,9'), /wrong order/],
  [over('loans', { mode: 'atLeast', threshold: 2 }, a), /cannot count/],
  [{ combinator: 'xor', rules: [a, b] }, /"xor"/],
  [rule('id', 'between', [5, 1]), /wrong order/],
  [{ ...all(all()), not: true }, /no rules/],
  [{ rules: [a, b] }, /no "combinator"/],
  [{ combinator: 'or', rules: [a, all()] }, /no rules/],
  [{ ...all(a), not: 'false' }, /true or false/],
  [null, /neither a rule nor a group/],
  [nest(5000, (inner) => all(inner), a), /64 levels/],
])('problem %# is named, and leaves a draft that cannot run', (node, message) => {
  const result = read(all(c, node));
  expect(result.problems).toEqual([
    {
      source: expect.any(String),
      message: expect.stringMatching(message),
      code: expect.any(String),
      params: expect.any(Object),
    },
  ]);
  expect(result.draft[1]).toEqual(C);
  expect(refusalOf(() => result.spec).message).toMatch(/not complete/);
  refusalOf(() => compileSpec(result.draft, { schema }));
});

test.each(['', '[]', '{"rules": 1}', '{"rules": [', 'id = 1'])('%j is no query', (text) => {
  refusalOf(() => read(text));
});

// SQL's three values, with null for unknown.
function inSql(node, row) {
  if (node.rules) {
    const results = node.rules.map((each) => inSql(each, row));
    const decisive = node.combinator === 'or';
    const result = results.includes(decisive) ? decisive : results.includes(null) ? null : !decisive;
    return result === null ? null : result !== node.not;
  }
  const value = node.field === 'author.id' ? (row.author?.id ?? null) : row[node.field];
  if (node.operator === 'null') return value === null;
  return value === null ? null : { '!=': value !== node.value, '<': value < node.value }[node.operator];
}

const queries = (leaf) =>
  fc.letrec((tie) => ({
    group: fc.record({
      combinator: fc.constantFrom('and', 'or'),
      not: fc.boolean(),
      rules: fc.array(fc.oneof({ maxDepth: 3 }, leaf, tie('group')), { minLength: 1, maxLength: 3 }),
    }),
  })).group;

test('it selects the rows that SQL would, nulls included', () => {
  const field = fc.constantFrom('id', 'pages', 'author.id');
  const leaf = fc.record({ field, operator: fc.constantFrom('!=', '<', 'null'), value: fc.nat(3) });
  fc.assert(
    fc.property(queries(leaf), books, (query, rows) => {
      expect(rows.map(compileSpec(read(query).spec, { schema }))).toEqual(
        rows.map((row) => inSql(query, row) === true),
      );
    }),
    seeded(500),
  );
});

test('whatever the rules hold, the result is a valid spec, or a draft that cannot run', () => {
  const leaf = fc.record({
    field: fc.oneof(fc.constantFrom(...Object.keys(schema)), fc.jsonValue()),
    operator: fc.oneof(fc.constantFrom('=', 'in', 'between', 'contains'), fc.jsonValue()),
    value: fc.jsonValue(),
  });
  fc.assert(
    fc.property(queries(fc.oneof(leaf, fc.jsonValue())), (query) => {
      const result = read(query);
      if (result.complete) expect(parseSpec(result.spec, { schema })).toEqual(result.spec);
      else expect(() => parseSpec(result.draft, { schema })).toThrow(SpecError);
    }),
    seeded(500),
  );
});
