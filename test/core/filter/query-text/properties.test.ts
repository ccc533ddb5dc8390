import {
  compileSpec,
  duration,
  formatQuery,
  ip,
  parseQuery,
  parseSpec,
  QueryError,
  withFieldTypes,
} from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completeQuery } from '../../../../src/core/filter/query-text/complete';
import { meaningOf } from '../../../../src/core/filter/query-text/meaning';
import { attempt } from '../../../../src/core/spec/format/error';
import { books, expressionSpec, seeded, spec } from '../../../support/arbitraries';
import { schema } from '../../../support/library';

const options = { schema, timeZone: 'America/New_York', now: Date.UTC(2024, 0, 2) };

const withExpressions = { ...options, allowExpressions: true };

const KINDS = [
  ['plain specs', spec, options],
  ['plain specs, with expressions on', spec, withExpressions],
  ['expressions', expressionSpec, withExpressions],
];

test.each(KINDS)(
  '%s: the round trip selects the same rows, and a second one changes nothing',
  (_, specs, options) => {
    const property = fc.property(specs, books, (original, rows) => {
      const text = formatQuery(original, options);
      const back = parseQuery(text, options);
      expect(rows.map(compileSpec(back, options))).toEqual(rows.map(compileSpec(original, options)));
      expect(meaningOf(back, options)).toBe(meaningOf(original, options));
      const settled = formatQuery(back, options);
      expect(parseQuery(settled, options)).toEqual(back);
    });
    fc.assert(property, seeded(1000));
  },
);

// prettier-ignore
const piece = fc.constantFrom(
  'and', 'OR', 'not', 'any', 'no', 'where', 'in', 'null', 'to', 'today', 'pk', 'year', '__proto__', '_', '__', '.', ' ', '\u00a0', '\n',
  '\r', '"', "'", '`', '“', '’', '«', '\\', '\\u0041', '(', ')', ',', '=', '~', '1', 'é', '🎸', '\u202e', '\u200b', '\ufffd', 'ß',
  'count', 'sum', 'field', 'true', 'last',
);
const awkward = fc.oneof(
  fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'binary', maxLength: 6 }).filter((text) => !text.includes('\0')),
);

test('any field name and any text make the round trip unchanged', () => {
  const property = fc.property(awkward, awkward, awkward, (name, relation, value) => {
    fc.pre(name !== relation);
    const fields = { [name]: { type: 'text', choices: [{ value: 'other', label: value }] } };
    const own = { schema: { ...fields, [relation]: { type: 'relation', many: true, fields } } };
    const original = ['or', ['gt', name, value], ['none', relation, ['in', name, [value, null]]]];
    const through = ['exact', `${relation}__${name}`, value];
    if (meaningOf(through, own)) original.push(through);
    expect(parseQuery(formatQuery(original, own), own)).toEqual(original);
  });
  fc.assert(property, seeded(2000));
});

test('any field name makes the round trip in an expression', () => {
  const type = fc.constantFrom('text', 'integer', 'boolean', 'date', 'datetime');
  const property = fc.property(awkward, awkward, awkward, type, (name, relation, label, type) => {
    fc.pre(name !== relation && name !== 'own' && relation !== 'own');
    const fields = { own: { type, choices: [{ value: 1, label }] }, [name]: { type } };
    const schema = { ...fields, [relation]: { type: 'relation', many: true, fields } };
    const own = { schema, allowExpressions: true };
    const comparison = ['exact', 'own', { field: name }];
    const original = ['and', comparison, ['gt', ['count', relation, ['lt', name, { field: name }]], 1]];
    if (type !== 'text' && type !== 'boolean') original.push(['isnull', ['max', relation, [], name], true]);
    expect(parseQuery(formatQuery(original, own), own)).toEqual(original);
  });
  fc.assert(property, seeded(2000));
});

test('text that is valid without expressions means the same with them', () => {
  const names = [
    'count',
    'field',
    'max',
    'today',
    'last',
    'yes',
    'null',
    'NA',
    'March',
    'P1D',
    'hb',
    'other',
  ];
  const kinds = [
    ...['text', 'integer', 'boolean', 'date', 'datetime', 'duration', 'ip'].map((type) => ({ type })),
    { type: 'decimal', written: {} },
    { type: 'integer', choices: [{ value: 1, label: 'Other' }] },
    schema.format,
  ];
  const name = fc.constantFrom(...names);
  const operator = fc.constantFrom('=', '!=', '>', '<=', '~', 'in', 'after', 'between', 'month');
  const value = fc.oneof(name, fc.constantFrom('1', '1 hour', 'last week', '2024-01-01', 'other and other'));
  const rule = fc.tuple(name, operator, value).map((words) => words.join(' '));
  const texts = fc.oneof(
    rule,
    fc.tuple(rule, rule).chain(([a, b]) => fc.constantFrom(`${a} ${b}`, `${a}(${b})`)),
  );
  let valid = 0;
  const property = fc.property(fc.constantFrom(...kinds), texts, (field, text) => {
    const own = withFieldTypes(Object.fromEntries(names.map((each) => [each, field])), [duration, ip]);
    const before = attempt(() => parseQuery(text, { schema: own }));
    if (before instanceof QueryError) return;
    valid++;
    expect(parseQuery(text, { schema: own, allowExpressions: true })).toEqual(before);
  });
  fc.assert(property, seeded(10_000));
  expect(valid).toBeGreaterThan(900);
});

test('any number and any period make the round trip', () => {
  const offset = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -1000, max: 1000 }));
  const rule = fc.oneof(
    fc
      .double({ noNaN: true, noDefaultInfinity: true })
      .chain((n) => fc.constantFrom(['gt', 'weight', n || 0], ['gt', 'price', n || 0])),
    fc.bigInt({ min: 2n ** 53n }).map((n) => ['exact', 'id', String(n)]),
    fc
      .tuple(fc.constantFrom('day', 'week', 'month', 'quarter', 'year'), offset, offset)
      .map(([unit, a, b]) => ['during', 'added__date', [unit, Math.min(a, b), Math.max(a, b)]]),
  );
  fc.assert(
    fc.property(rule, (original) => {
      expect(parseQuery(formatQuery(original, options), options)).toEqual(original);
    }),
    seeded(1000),
  );
});

const damaged = (specs) =>
  fc.tuple(specs, fc.nat(), fc.nat(8), awkward).map(([original, at, cut, put]) => {
    const text = formatQuery(original, options);
    const start = at % (text.length + 1);
    return text.slice(0, start) + put + text.slice(start + cut);
  });

test.each(KINDS)(
  '%s: any text gives a valid spec or an error with a place, and completions inside it',
  (_, specs, options) => {
    const outcomes = new Set();
    const property = fc.property(fc.oneof(damaged(specs), awkward, fc.string()), fc.nat(), (text, at) => {
      const result = attempt(() => parseQuery(text, options));
      outcomes.add(result instanceof QueryError);
      const caret = at % (text.length + 1);
      const spans = completeQuery(text, caret, options).map(({ start, end }) => [
        0,
        start,
        caret,
        end,
        text.length,
      ]);
      if (result instanceof QueryError) spans.push([0, result.start, result.end, text.length]);
      else expect(parseSpec(result, options)).toEqual(result);
      for (const offsets of spans) expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    });
    fc.assert(property, seeded(2000));
    expect(outcomes.size).toBe(2);
  },
);

test.each([
  ['', '('],
  ['', 'not '],
  ['', 'not ('],
  ['', ' '],
  ['', 'a'],
  ['', 'a.'],
  ['a', '\u0301\u0323'],
  ['', '``'],
  ['', 'id=1 '],
  ['', 'id=1 or '],
  ['', 'any loans '],
  ['title = "', '\\'],
  ['title = ', "'a"],
  ['price = ', '0'],
  ['added = ', '1'],
  ['printed.month in (', 'May,'],
  ['tags has all of (', 'a,'],
  ['', 'count(loans where ', withExpressions],
  ['', 'count(loans)>1 ', withExpressions],
  ['sum(', 'author.', withExpressions],
  ['', 'id gt pages ', withExpressions],
  ['title = ', 'field(', withExpressions],
])(
  '%j and then %j over and over takes linear time and little stack',
  (head, unit, given = options) => {
    function time(length) {
      const text = head + unit.repeat(length / unit.length);
      const runs = [0, 1, 2].map(() => {
        const start = process.cpuUsage();
        attempt(() => parseQuery(text, given));
        completeQuery(text, text.length, given);
        return process.cpuUsage(start).user;
      });
      return Math.max(Math.min(...runs), 2000);
    }
    // Sixteen times the text would take 256 times as long in quadratic time.
    expect(time(160_000) / time(10_000)).toBeLessThan(80);
  },
  30_000,
);
