import { createMediaUrl } from 'changelist/core';
import { expect, test } from 'vitest';
import { mergeSettings, parseSettings } from '../../../../src/core/app/settings/settings';

const mediaUrl = createMediaUrl({
  MEDIA_URL: '/media/',
  APP_MEDIA_URLS: { films: 'https://cdn.test/f', signed: 'https://cdn.test/s/?token=a/b', root: '/' },
});

test.each([
  ['blog', 'css/a.css', '/media/blog/css/a.css'],
  ['blog', '', '/media/blog/'],
  [null, 'a.png', '/media/a.png'],
  ['films', '/a.png', 'https://cdn.test/f/a.png'],
  ['films', 'é 100%?#$&.png', 'https://cdn.test/f/%C3%A9%20100%25%3F%23%24%26.png'],
  ['signed', 'a\\b.png', 'https://cdn.test/s/a/b.png?token=a/b'],
  ['root', '//other.test/a', '/other.test/a'],
  ['constructor', 'a', '/media/constructor/a'],
])('%s and %s give %s', (app, path, url) => expect(mediaUrl(app, path)).toBe(url));

test.each([
  [() => mediaUrl('blog', 'a/../../b'), 'out of the media folder'],
  [() => mediaUrl('..', 'a'), 'out of the media folder'],
  [() => mediaUrl('blog', null), "null is not a file's path"],
  [() => mediaUrl('blog', 'https://cdn.test/a'), 'a URL already'],
  [() => createMediaUrl({})('blog', 'a'), 'Set MEDIA_URL, or "blog" in APP_MEDIA_URLS'],
  [() => parseSettings("{'A': True}", 'It'), 'It does not hold JSON'],
  [() => parseSettings('""', 'It'), 'Is the variable in the context?'],
  [() => parseSettings('"{}"', 'It'), 'a dict, not JSON text'],
  [() => parseSettings('[]', 'It'), 'not an object of settings'],
])('error %#', (step, message) => expect(step).toThrow(message));

test('later settings win by name, and base URLs by app', () => {
  const outer = { A: 1, B: [1, 2], C: 1, APP_MEDIA_URLS: { a: '/a', b: '/b' } };
  const inner = { A: undefined, B: [3], C: null, APP_MEDIA_URLS: { b: '/c' } };
  expect(mergeSettings([outer, undefined, inner])).toEqual({
    A: 1,
    B: [3],
    C: null,
    APP_MEDIA_URLS: { a: '/a', b: '/c' },
  });
  expect(outer.APP_MEDIA_URLS.b).toBe('/b');
});
