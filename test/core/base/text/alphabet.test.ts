import { expect, test } from 'vitest';
import { getAlphabet } from '../../../../src/core/base/text/alphabet';

test.each([
  [
    'en',
    ['émile', 'E\u0301mile', 'Öst', 'Łukasz', 'Æsop', 'ßa', 'Ｚed', '\u200e bob', 'Chas'],
    'E E O L A S Z B C',
  ],
  ['sv', ['Öst', 'Åsa', 'Øre', 'Émile'], 'Ö Å Ö E'],
  ['da', ['Aarhus', 'Abel', 'Æsop'], 'Å A Æ'],
  ['es', ['Ñu', 'Nube', 'Chile'], 'Ñ N C'],
  ['cs', ['Chval', 'Cyril', 'Čech', 'Ida'], 'CH C Č I'],
  ['hu', ['Szabó', 'Sós', 'Dzsungel', 'Ödön'], 'SZ S DZS Ö'],
  ['tr', ['ırmak', 'ipek', 'Çelik'], 'I İ Ç'],
  ['ru', ['ёж', 'Йод', 'Ann'], 'Е Й A'],
  ['el', ['άλφα', 'ω'], 'Α Ω'],
  ['ja', ['キム', 'ごとう', '李'], 'か か 李'],
  ['ko', ['김', '이', '한'], 'ㄱ ㅇ ㅎ'],
  ['hi', ['कमल', 'Ann', 'Яна'], 'क A Я'],
  ['en', ['4x4', '٣', '_id', '🎸', ' '], '0 0 # # '],
])('in %s, %j are filed under %s', (locale, texts, letters) => {
  expect(texts.map(getAlphabet(locale).letterOf).join(' ')).toBe(letters);
});

test.each([
  ['en', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'],
  ['de', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'],
  ['sv', 'ABCDEFGHIJKLMNOPQRSTUVWXYZÅÄÖ'],
  ['pl', 'AĄBCĆDEĘFGHIJKLŁMNŃOÓPQRSŚTUVWXYZŹŻ'],
])('the alphabet of %s', (locale, letters) =>
  expect(getAlphabet(locale).scriptOf('A').letters.join('')).toBe(letters),
);

test("the locale's own script comes first", () => {
  expect(['', '#', '0', 'A', 'Я', 'Б'].sort(getAlphabet('ru').compare)).toEqual([
    'Б',
    'Я',
    'A',
    '0',
    '#',
    '',
  ]);
});
