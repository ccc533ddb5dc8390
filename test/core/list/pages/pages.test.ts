import { diggRange, elidedRange, paginate } from 'changelist/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { constantRange } from '../../../../src/core/list/pages/ranges';
import { paginateLoosely } from '../../../../src/core/list/pages/open-ended';
import { seeded } from '../../../support/arbitraries';

const text = (range) => range.map((page) => page ?? '…').join(' ');
const upTo = (max, min = 0) => fc.integer({ min, max });

describe('paginate', () => {
  test.each([
    ['abc', 1],
    ['2.0', 1],
    [2.5, 1],
    [null, 1],
    ['', 1],
    [' 3 ', 3],
    [0, 10],
    ['-1', 10],
    ['9'.repeat(400), 10],
  ])('page %j of ten is %i', (page, number) =>
    expect(paginate({ count: 95, perPage: 10, page }).number).toBe(number),
  );

  test('no items are one empty page', () => {
    expect(paginate({ count: 0, perPage: 10, page: 4 })).toEqual({
      number: 1,
      numPages: 1,
      startIndex: 0,
      endIndex: 0,
      hasNext: false,
      hasPrevious: false,
    });
  });

  test.each([0, -1, NaN, 2.5, '10'])('perPage %j is refused', (perPage) => {
    expect(() => paginate({ count: 1, perPage, page: 1 })).toThrow(/^perPage is .*1 or more/);
  });

  test('every item is on exactly one page, and no last page is an orphan', () => {
    fc.assert(
      fc.property(upTo(200, 1), upTo(12, 1), upTo(5), (count, perPage, orphans) => {
        let page = { number: 0, endIndex: 0, hasNext: true };
        while (page.hasNext) {
          const next = paginate({ count, perPage, orphans, page: page.number + 1 });
          expect(next.startIndex).toBe(page.endIndex + 1);
          page = next;
        }
        expect(page.endIndex).toBe(count);
        expect(page.number === 1 || page.endIndex - page.startIndex >= orphans).toBe(true);
      }),
      seeded(300),
    );
  });

  test.each([
    [
      { count: 30, estimated: true, page: 9, hasNext: true },
      { number: 9, numPages: 10, count: 90, certainty: 'estimated' },
    ],
    [
      { count: 999, estimated: true, page: 2, hasNext: false, pageLength: 4 },
      { numPages: 2, count: 14, certainty: 'exact' },
    ],
    [
      { page: -2, hasNext: true },
      { number: 1, count: undefined, certainty: 'unknown' },
    ],
    [
      { page: 7, hasNext: false, pageLength: 0 },
      { startIndex: 0, hasPrevious: true, certainty: 'unknown' },
    ],
  ])('with the inexact %j', (options, expected) =>
    expect(paginateLoosely({ perPage: 10, ...options })).toMatchObject(expected),
  );
});

test.each([
  [diggRange, { page: 30, numPages: 60, body: 5 }, '1 2 … 28 29 30 31 32 … 59 60'],
  [diggRange, { page: 8, numPages: 60, body: 5 }, '1 2 3 4 5 6 7 8 9 10 … 59 60'],
  [diggRange, { page: 30, numPages: 60, body: 3, alignLeft: true }, '1 2 … 29 30 31'],
  [diggRange, { page: 5e8, numPages: 1e9, body: 1, tail: 1 }, '1 … 500000000 … 1000000000'],
  [elidedRange, { page: 7, numPages: 40 }, '1 2 3 4 5 6 7 8 9 10 … 39 40'],
  [elidedRange, { page: 8, numPages: 40, onEnds: 0 }, '… 5 6 7 8 9 10 11 …'],
  [elidedRange, { page: 40, numPages: 40, onEachSide: 0, onEnds: 3 }, '1 2 3 … 40'],
  [constantRange, { page: 1, numPages: 40 }, '1 2 3 4 5 6 7 … 40'],
  [constantRange, { page: 6, numPages: 40 }, '1 … 4 5 6 7 8 … 40'],
])('%o of %j', (range, options, expected) => expect(text(range(options))).toBe(expected));

test('bad range options are named', () => {
  expect(() => diggRange({ page: 1, numPages: 9, body: 6, padding: 3 })).toThrow(
    'padding is 3. A body of 6 allows 2.',
  );
  expect(() => elidedRange({ page: 10, numPages: 9 })).toThrow('page is 10, of 9');
});

test.each([
  [diggRange, 1],
  [elidedRange, 1],
  [constantRange, 2],
])('%o ascends, holds the current page, and has a gap just where it hides %i or more', (makeRange, least) => {
  const options = fc.record({
    numPages: upTo(40, 1),
    at: upTo(39),
    body: upTo(11, 1),
    tail: upTo(3),
    margin: upTo(5),
    onEachSide: upTo(3),
    onEnds: upTo(3),
  });
  fc.assert(
    fc.property(options, ({ at, ...rest }) => {
      const page = (at % rest.numPages) + 1;
      const range = [0, ...makeRange({ ...rest, page }), rest.numPages + 1];
      expect(range).toContain(page);
      for (let i = 1; i < range.length; i++) {
        if (range[i] === null) expect(range[i + 1] - range[i - 1] - 1).toBeGreaterThanOrEqual(least);
        else if (range[i - 1] !== null) expect(range[i]).toBe(range[i - 1] + 1);
      }
      if (least === 2)
        expect(range.length - 2).toBe(Math.min(rest.numPages, 2 * (rest.onEachSide + rest.onEnds) + 3));
    }),
    seeded(3000),
  );
});
