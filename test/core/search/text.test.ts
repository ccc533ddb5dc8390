import { excerpt, htmlToText, searchSpec, splitTerms } from 'changelist/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../support/arbitraries';

const greek = 'alpha beta gamma delta epsilon zeta eta theta iota kappa';

describe('excerpt', () => {
  test.each([
    [greek, 'iota amm', { contextWords: 1 }, '… beta gamma delta … theta iota kappa'],
    [greek, 'alpha delta', { contextWords: 1 }, 'alpha beta gamma delta epsilon …'],
    [greek, '"delta epsilon"', { contextWords: 0, ellipsis: '[…]' }, '[…] delta epsilon […]'],
    [greek, '', { contextWords: 1 }, 'alpha beta gamma …'],
    [greek, 'zeta', { maxLength: 24 }, '… epsilon zeta eta …'],
    [greek, 'beta iota', { maxLength: 10 }, '… beta …'],
    [`see ${'x'.repeat(99)}needle🎸🎸🎸`, 'needle', { maxLength: 13 }, '… needle🎸 …'],
    [' \n a\t\tb \n', 'b', {}, 'a b'],
    ['今日は天気がいいので、東京へ電車で行きました。', '東京', { contextWords: 1 }, '… ので、東京へ …'],
    [null, 'a', {}, ''],
  ])('of %j for %j with %j', (text, terms, options, expected) =>
    expect(excerpt(text, terms, options).excerpt).toBe(expected),
  );

  test('it counts the hits that it does not show, in a megabyte too', () => {
    expect(excerpt('a cat b c '.repeat(100_000), 'cat', { contextWords: 1 })).toMatchObject({
      excerpt: 'a cat b …',
      hits: 100_000,
    });
    expect(excerpt('東京へ行く。'.repeat(20_000), '行く', { contextWords: 1 }).excerpt).toBe(
      '… へ行く。東京 …',
    );
  });

  test('it never passes maxLength', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '🎸', '東'), size: 'medium' }),
        fc.constantFrom('', 'a', 'bb 東', [' a ']),
        fc.integer({ min: 5, max: 40 }),
        (text, terms, maxLength) => {
          expect(excerpt(text, terms, { maxLength }).excerpt.length).toBeLessThanOrEqual(maxLength);
        },
      ),
      seeded(1000),
    );
  });

  test('a bad option is named', () =>
    expect(() => excerpt('a', 'a', { contextWords: -1 })).toThrow('contextWords is -1'));
});

test.each([
  ['\ufeff a\u00a0b\r\n', ['a', 'b']],
  [`"a b" 'c d' “e f” „g h“ « i j »`, ['a b', 'c d', 'e f', 'g h', 'i j']],
  [`don't won't 90’s`, ["don't", "won't", '90’s']],
  ['"say \\"hi\\"" "" "open end', ['say "hi"', '"open', 'end']],
])('the terms of %j', (search, terms) => expect(splitTerms(search)).toEqual(terms));

test('searchSpec asks each term of every field', () => {
  expect(searchSpec('a "b c"', ['^name', '=code'])).toEqual([
    'and',
    ['or', ['istartswith', 'name', 'a'], ['iexact', 'code', 'a']],
    ['or', ['istartswith', 'name', 'b c'], ['iexact', 'code', 'b c']],
  ]);
  expect(searchSpec(' ', ['name'])).toEqual([]);
  expect(() => searchSpec('a', [])).toThrow('no search field');
});

test.each([
  ['<p>one</p><p>t<b>w</b>o<br>three', 'one two three'],
  ['<a title="a > b" href=x>link</a> 1 < 2', 'link 1 < 2'],
  ['<!doctype html><STYLE>p{}</style><!-- <p>no --><script>a<b</script>yes<script>open', 'yes'],
  [
    '&lt;b&gt; &amp;lt; &eacute;&euro;&Omega;&frac12; &#x1F3B8;&#39;&#146; &#0; &nope; AT&T',
    "<b> &lt; é€Ω½ 🎸'’ \ufffd &nope; AT&T",
  ],
  [`kept${'<a b="'.repeat(100_001)}`, 'kept'],
])('the text of HTML %#', (html, text) => expect(htmlToText(html)).toBe(text));
