import { expect, test } from 'vitest';
import { readParam, withParams } from '../../../../src/core/base/url/query';
import { runsScript } from '../../../../src/core/base/url/safe-href';

test.each([
  ['https://app.test/a?t=1&t=2&q=a%20b+c&flag#top', { page: 2 }, '/a?t=1&t=2&q=a%20b+c&flag&page=2'],
  ['/a?page=1&subpage=5&pa%67e=3', { page: 2 }, '/a?subpage=5&page=2'],
  ['/a?page=1', { page: undefined }, '/a'],
  ['', { letter: '#' }, '?letter=%23'],
  ['https://app.test//other.test/a', { page: 2 }, '/.//other.test/a?page=2'],
])('%s with %j', (url, changes, href) => expect(withParams(url, changes)).toBe(href));

test('the last of a repeated parameter is read', () => expect(readParam('/?p=1&p=2#p=3', 'p')).toBe('2'));

test.each([
  ['javascript:void 0', true],
  [' \u0001JaVa\tScript:1', true],
  ['/docs/javascript:intro', false],
])('%j runs a script: %s', (href, expected) => expect(runsScript(href)).toBe(expected));
