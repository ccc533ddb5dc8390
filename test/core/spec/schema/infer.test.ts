import { compileSpec, inferSchema } from 'changelist/core';
import { expect, test } from 'vitest';
import { movies } from '../../../../stories/data/films';

test.each([
  [[1, 2n], { type: 'integer' }],
  [[1, 2.5, NaN], { type: 'float', nullable: true }],
  [['9.99', '10.00', ''], { type: 'decimal', nullable: true }],
  [['Jaws', 1776], { type: 'text' }],
  [['02134', '90210'], { type: 'text' }],
  [['10001', '90210'], { type: 'integer' }],
  [['01.5', '2.5'], { type: 'text' }],
  [[true, null], { type: 'boolean', nullable: true }],
  [['2024-01-31'], { type: 'date' }],
  [['2024-01-31', '2024-02-30'], { type: 'text' }],
  [['2024-01-31', '2024-01-31T10:00:00Z', new Date(0)], { type: 'datetime' }],
  [['09:30'], { type: 'time' }],
  [[null, undefined], { type: 'text', nullable: true }],
  [
    [{ id: 1, n: 'a' }, 2],
    { type: 'relation', fields: { id: { type: 'integer' }, n: { type: 'text', nullable: true } } },
  ],
  [[['a'], []], { type: 'relation', many: true, pk: 'value', fields: { value: { type: 'text' } } }],
  [[true, 'maybe'], undefined],
  [[[[1, 2]]], undefined],
])('%o', (values, field) =>
  expect(
    inferSchema(
      values.map((x) => ({ x })),
      { onNote() {} },
    ).x,
  ).toEqual(field),
);

test('awkward keys can be filtered on', () => {
  const row = JSON.parse('{"a b": 1, "__v": 1, "a__b": 1, "_id": 1, "__proto__": 1, "x_": {"_y": 1}, "": 1}');
  const schema = inferSchema([row]);
  for (const path of ['a b', '__v', 'a__b', '_id', '__proto__', 'x____y', '']) {
    expect(compileSpec(['exact', path, 1], { schema })(row), path).toBe(true);
  }
});

test('rows that refer to one another end', () => {
  const row = { id: 1 };
  row.self = row;
  expect(
    compileSpec(['exact', 'self__self__id', 1], { schema: inferSchema([row], { onNote() {} }) })(row),
  ).toBe(true);
});

test('the real films get choices, and every inferred field reads every row', () => {
  const schema = inferSchema(movies);
  expect(schema['Major Genre'].choices).toHaveLength(12);
  expect(inferSchema(movies, { maxChoices: 0 })['Major Genre']).toEqual({ type: 'text', nullable: true });
  for (const name of Object.keys(movies[0]))
    expect(movies.filter(compileSpec(['in', name, []], { schema }))).toEqual([]);
  expect(movies.filter(compileSpec(['exact', 'Title', '1776'], { schema }))).toHaveLength(1);
});

test('a row that is no object is named', () => expect(() => inferSchema([{}, 'a'])).toThrow('Row 1 is "a"'));
