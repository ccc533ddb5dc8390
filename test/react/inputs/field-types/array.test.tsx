import { act, renderHook } from '@testing-library/react';
import { useFilterBuilder } from 'changelist';
import { compileSpec, describe, parseQuery } from 'changelist/core';
import { expect, test } from 'vitest';

const arrayOf = (value) => ({ type: 'relation', many: true, pk: 'value', fields: { value } });
const choices = [
  { value: 'a', label: 'Art' },
  { value: 'b', label: 'Books' },
];
const schema = { tags: arrayOf({ type: 'text', choices }), scores: arrayOf({ type: 'integer' }) };
const rows = [
  { tags: ['a', 'b'], scores: [1, 5] },
  { tags: ['b'], scores: [2] },
  { tags: [], scores: null },
];

test.each([
  ['tags has any of (Art, Books)', 'Tags has any of Art, Books', [true, true, false]],
  ['tags has all of (Art, Books)', 'Tags has all of Art, Books', [true, false, false]],
  ['tags != Art', 'Tags does not have Art', [false, true, true]],
  ['tags is null', 'Tags is empty', [false, false, true]],
  ['scores.value > 3', 'has Scores (where Value is more than 3)', [true, false, false]],
])('%s reads "%s"', (text, sentence, matches) => {
  const spec = parseQuery(text, { schema });
  expect(describe(spec, { schema })).toBe(sentence);
  expect(rows.map(compileSpec(spec, { schema }))).toEqual(matches);
});

test.each([
  ['tags__value', 'tags'],
  ['scores__value', 'scores__value'],
])('choosing %s makes a rule on %s', (chosen, path) => {
  const { result } = renderHook(() => useFilterBuilder({ schema, defaultValue: ['isnull', 'scores', true] }));
  const rule = () => result.current.root.children[0];
  act(() => result.current.actions.setField(rule().id, chosen));
  expect(rule().path).toBe(path);
});
