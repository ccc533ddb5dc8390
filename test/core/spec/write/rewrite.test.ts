import {
  and,
  compileSpec,
  createQ,
  mapFields,
  not,
  or,
  simplify,
  specFromParams,
  specToParams,
} from 'changelist/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { books, seeded, spec } from '../../../support/arbitraries';
import { matches, refusalOf, schema } from '../../../support/library';

const [a, b, c] = [1, 2, 3].map((id) => ['exact', 'id', id]);
const selected = (each, rows) => rows.map(compileSpec(each, { schema }));

describe('simplify', () => {
  test.each([
    [null, []],
    [['or', [], ['not', ['and', null]], a], a],
    [
      ['and', a, ['or', ['and', b, c]]],
      ['and', a, b, c],
    ],
    [
      ['not', ['not', a]],
      ['not', ['not', a]],
    ],
    [
      ['all', 'loans', ['and', []]],
      ['all', 'loans', []],
    ],
  ])('%j', (input, expected) => expect(simplify(input)).toEqual(expected));

  test('never changes the selected rows, and is done in one go', () => {
    fc.assert(
      fc.property(spec, books, (each, rows) => {
        expect(selected(simplify(each), rows)).toEqual(selected(each, rows));
        expect(simplify(simplify(each))).toEqual(simplify(each));
      }),
      seeded(1500),
    );
  });
});

test('and, or and not combine specs', () => {
  expect(and(and(a, b), not(or(c, [])), not(null))).toEqual(['and', a, b, ['not', c]]);
  expect(and()).toEqual([]);
  expect(refusalOf(() => or()).message).toContain('no spec');
  expect(refusalOf(() => and(a, undefined)).message).toContain('undefined');
});

describe('q', () => {
  const q = createQ(schema);
  test('writes keywords as rules', () => {
    expect(q({ author__name__icontains: 'le', added__year: 2024, id__in: [1n] })).toEqual([
      'and',
      ['icontains', 'author__name', 'le'],
      ['exact', 'added__year', 2024],
      ['in', 'id', ['1']],
    ]);
    expect(q.none('loans', (loan) => or(loan({ days__gt: 9 }), loan.any('fines')))).toEqual([
      'none',
      'loans',
      ['or', ['gt', 'days', 9], ['any', 'fines', []]],
    ]);
    expect(
      createQ({ a: { type: 'relation', fields: { range: { type: 'integer' } } } })({ a__range: 1 }),
    ).toEqual(['exact', 'a__range', 1]);
  });
  test('does not drop a keyword that is undefined or unknown', () => {
    expect(refusalOf(() => q({ title: undefined })).message).toContain('undefined');
    expect(refusalOf(() => q({ titel__in: [] })).message).toContain('"titel"');
  });
});

describe('fieldMapping', () => {
  const fieldMapping = {
    by: 'author__name',
    who: 'author',
    when: 'added',
    out: 'loans',
    length: 'loans__days',
    out__by: 'loans__reader__name',
    id: 'author__id',
    tags: 'tags__slug',
  };
  test.each([
    [
      ['not', ['or', ['and', ['exact', 'by', 'by']]]],
      ['not', ['or', ['and', ['exact', 'author__name', 'by']]]],
    ],
    [
      ['gt', 'who__born__year', 1],
      ['gt', 'author__born__year', 1],
    ],
    [
      ['year', 'when', 1],
      ['year', 'added', 1],
    ],
    [
      ['exact', 'tags__pk', 'a'],
      ['exact', 'tags__pk', 'a'],
    ],
    [
      ['exact', 'constructor', 1],
      ['exact', 'constructor', 1],
    ],
    [
      ['any', 'out', ['and', ['gt', 'length', 1], ['exact', 'by', 'a'], ['exact', 'id', 1]]],
      ['any', 'loans', ['and', ['gt', 'days', 1], ['exact', 'reader__name', 'a'], ['exact', 'id', 1]]],
    ],
  ])('maps %j', (input, expected) => expect(mapFields(input, fieldMapping)).toEqual(expected));

  test('is applied by compileSpec', () => {
    const friendly = ['not', ['all', 'out', ['gt', 'length', 5]]];
    expect([3, 9].map((days) => matches(friendly, { loans: [{ days }] }, { fieldMapping }))).toEqual([
      true,
      false,
    ]);
  });
});

describe('the URL form', () => {
  test('loses nothing', () => {
    fc.assert(
      fc.property(spec, (each) => {
        const url = new URL(`https://example.test/?${specToParams(each)}#top`);
        for (const query of [
          url,
          url.href,
          url.search,
          url.searchParams,
          url.search.slice(1),
          `/list${url.search}#a`,
        ]) {
          expect(specFromParams(query, { schema })).toEqual(simplify(each).length ? each : []);
        }
      }),
      seeded(500),
    );
  });

  test('keeps other parameters, and leaves its input alone', () => {
    const keep = new URLSearchParams('tag=a&tag=b&f=old');
    expect(String(specToParams([], { name: 'f', keep }))).toBe('tag=a&tag=b');
    expect(keep.get('f')).toBe('old');
  });

  test.each(['https://example.test/list', '/list', '../list#top', '/list#a=1&b=2'])(
    '%s has no parameter to keep',
    (keep) => {
      expect(String(specToParams([], { keep }))).toBe('');
    },
  );

  test('refuses a letter in another encoding, and keeps a replacement character that is meant', () => {
    const latin1 = 'filter=["not",["contains","title","caf%E9"]]';
    expect(refusalOf(() => specFromParams(latin1, { schema })).message).toContain('UTF-8');
    const meant = ['contains', 'title', '\ufffd'];
    expect(specFromParams(specToParams(meant), { schema })).toEqual(meant);
  });

  test('refuses what it would widen', () => {
    expect(refusalOf(() => specFromParams('filter=["exact","id"', { schema })).message).toContain('not JSON');
    expect(
      refusalOf(() => specFromParams('filter=[]&filter=["exact","id",1]', { schema })).message,
    ).toContain('repeated');
    for (const value of [NaN, undefined, new Date(NaN)])
      refusalOf(() => specToParams(['exact', 'added', value]));
  });
});
