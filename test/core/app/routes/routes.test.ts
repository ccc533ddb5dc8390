import { defineRoutes, isActiveUrl } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';

test.each([
  ['/a', '/a/b?x=1#y', true],
  ['/a', '/ab', false],
  ['/a%2Fb', '/a/b', false],
  ['/é%', '/%c3%a9%', true],
  ['/', '/a', false],
  ['/a?t=1&t=2', '/a?t=2&u=0&t=1', true],
  ['/a?t=1&t=2', '/a?t=2', false],
  ['?t=1', '/a?t=1', true],
  ['/a', 'https://app.test/a/', true],
  ['//other.test/a', '/a', false],
  ['http://app.test/a', 'https://app.test/a', false],
  ['mailto:a', '/a', false],
  ['http://[', '/', false],
])('%s at %s is active: %s', (href, current, expected) => expect(isActiveUrl(href, current)).toBe(expected));

const routes = defineRoutes({
  first: { pattern: 'films/', view: 'list', defaults: { page: 1 } },
  list: '/films/page/<int:page>/',
  film: '/films/<int:id>/',
  all: '/a.b/<int:n>/<word>/<slug:slug>/<uuid:id>/<path:rest>',
  file: '/files/<path:rest>',
  person: '/people/<name>',
});

test('resolve undoes reverse', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'%?#\\ +.\n', '%2F'),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    ),
    minLength: 1,
  });
  const word = text.filter((each) => !/\/|^\.\.?$/.test(each));
  const params = fc.record(
    {
      n: fc.maxSafeNat(),
      word,
      slug: fc.stringMatching(/^[-\w]+$/),
      id: fc.uuid(),
      rest: fc.array(word, { minLength: 1 }).map((parts) => parts.join('/')),
    },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(params, (each) => {
      expect(routes.resolve(`https://app.test${routes.reverse('all', each)}?x#y`)).toEqual({
        name: 'all',
        view: 'all',
        params: each,
      });
    }),
    seeded(1000),
  );
});

test('a last slash is forgiven, and an id that would be rounded matches nothing', () => {
  expect(routes.resolve('/films/7')).toMatchObject({ name: 'film', params: { id: 7 } });
  expect(routes.resolve('/films/9007199254740993/')).toBeUndefined();
});

test('a path cannot lead to another host', () => {
  expect(defineRoutes({ any: '<path:rest>' }).reverse('any', { rest: '/other.test' })).toBe('/%2Fother.test');
});

test.each([
  [() => routes.reverse('film', {}), 'needs the parameter "id"'],
  [() => routes.reverse('film', { id: -1 }), 'cannot take -1 as "id"'],
  [() => routes.reverse('person', { name: 'AC/DC' }), 'no slash'],
  [() => routes.reverse('file', { rest: '../x' }), 'takes "." and ".." out'],
  [() => routes.anyOf('flim'), 'Did you mean "film"?'],
  [() => defineRoutes({ a: '<itn:id>' }), 'Did you mean "int"?'],
  [() => defineRoutes({ a: '<x>/<x>' }), 'twice'],
  [() => defineRoutes({ a: '<int:id' }), 'not paired'],
])('error %#', (step, message) => expect(step).toThrow(message));

test('a link matches by route name, or by view and arguments', () => {
  expect(['/films/7/', '/people/x'].map((url) => routes.anyOf('list', 'film')(url))).toEqual([true, false]);
  const hrefs = [
    '/films/',
    '/films/page/01/',
    '/films/page/2/',
    '/films/1/',
    'https://other.test/films/',
    '/nowhere',
  ];
  expect(hrefs.map((href) => routes.sameView('/films/page/1/', href))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
