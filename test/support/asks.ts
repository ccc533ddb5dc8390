import fc from 'fast-check';
import { spec } from './arbitraries';

// prettier-ignore
const PATHS = [
  'title', 'note', 'pages', 'price', 'weight', 'lent', 'printed', 'added', 'opens', 'printed__week_day', 'added__date',
  'added__time', 'added__hour', 'author', 'author__born', 'tags', 'loans', 'loans__days', 'loans__reader__name',
  'loans__fines__cents',
];

const plain = { noNullPrototype: true };
const key = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...PATHS) },
  fc.record(
    {
      path: fc.constantFrom('pages', 'price', 'weight', 'loans__days', 'added__year'),
      bands: fc.constantFrom(0.1, 0.75, 2, 10, [1], [-2.5, 0.1, 1.5, 3]),
    },
    plain,
  ),
  fc.record(
    {
      path: fc.constantFrom('title', 'note', 'tags', 'author__name'),
      prefix: fc.integer({ min: 1, max: 2 }),
    },
    plain,
  ),
);
const total = fc.oneof(
  fc.tuple(
    fc.constantFrom('sum', 'avg', 'min', 'max'),
    fc.constantFrom('pages', 'price', 'weight', 'author__id'),
  ),
  fc.tuple(
    fc.constantFrom('min', 'max'),
    fc.constantFrom('printed', 'added', 'added__date', 'opens', 'author__born'),
  ),
);

/** Valid asks of the schema in library.ts. */
export const ask = fc.record(
  {
    filter: spec,
    by: fc.array(key, { maxLength: 3 }),
    totals: fc.array(total, { maxLength: 2 }),
    order: fc.constantFrom('key', '-key', '-count'),
    limit: fc.integer({ min: 1, max: 12 }),
  },
  { ...plain, requiredKeys: ['by'] },
);
