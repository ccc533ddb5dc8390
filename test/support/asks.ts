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
      bands: fc.constantFrom('auto', 'auto', 0.1, 0.75, 2, 10, [1], [-2.5, 0.1, 1.5, 3]),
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

/** A path, its values, and the keys of `bands: 'auto'`. */
// prettier-ignore
export const AUTO_BANDS = [
  ['pages', [], []],
  ['pages', [7, 7], [7]],
  ['pages', [3, 4], [3, 4]],
  ['pages', [5, 205], [5, 205]],
  ['pages', [5, 206], [0, 200]],
  ['pages', [-1, -11, 1999], [-100, 1900]],
  ['weight', [0.123456789], [0.123456789]],
  ['weight', [0.1, 0.1234, 0.3], [0.1, 0.123, 0.3]],
  ['weight', [0.1, 0.1234, 0.30000000000000004], [0.1, 0.12, 0.3]],
  ['weight', [1.1, 2.3, 4.35, 9.2], [1.1, 2.3, 4.3, 9.2]],
  ['weight', [-0.05, -1e-300, 0, 19.95], [-0.1, 0, 19.9]],
  ['weight', [-1.5e308, 1, 1.5e308], [-1.5e308, 0, 1.5e308]],
  ['weight', [1e-300, 3.456e-300], [1e-300, 3.4e-300]],
  ['price', ['0.29', '0.57', '2.29'], [0.29, 0.57, 2.29]],
  ['price', ['-0.01', '999.99'], [-10, 990]],
  ['price', ['12345678901234567890.12', '12345678901234567893.45'], ['12345678901234567890.1', '12345678901234567893.4']],
];
