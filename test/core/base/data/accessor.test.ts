import { expect, test } from 'vitest';
import { toGetter } from '../../../../src/core/base/data/accessor';

const item = { maker: { name: 'Saab' }, 'a.b': 1, owner: null, tags: [{ slug: 'x' }, { slug: 'y' }] };

test.each([
  ['maker.name', 'Saab'],
  ['maker__name', 'Saab'],
  ['a.b', 1],
  ['tags__slug', ['x', 'y']],
  ['owner.name', undefined],
  ['constructor', undefined],
  ['maker.toString', undefined],
])('%s gives %j', (path, value) => expect(toGetter(path)(item)).toEqual(value));

test('a missing accessor is named', () =>
  expect(() => toGetter(undefined)).toThrow('neither a path nor a function'));
