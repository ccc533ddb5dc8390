import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSql } from '../../../../src/core/server/sql-log/format';
import { abridgeSql } from '../../../../src/core/server/sql-log/abridge';
import { tokenizeSql } from '../../../../src/core/server/sql-log/tokens';
import { seeded } from '../../../support/arbitraries';

const solid = (sql) => tokenizeSql(sql).filter(({ kind }) => kind !== 'space');
const joined = (tokens) => tokens.map(({ text }) => text).join('');
const pieces = `SELECT FROM WHERE AND BETWEEN LEFT JOIN IN VALUES a E é 😀 1 . - ' 'x' " "t" \` ( ) () [ ] , ; -- /* */ $$ $1 \\ ::`;
const soup = fc.array(fc.constantFrom(...pieces.split(' '), ' ', ' ', '\n')).map((parts) => parts.join(''));

test.each([
  ['string', [`'O''Hare'`, `'C:\\'`, `E'it\\'s'`, `N'é'`, `X'ff'`, `$$it's$$`, `$f$ $$ $f$`, `'-- no'`]],
  ['number', ['1', '1.5', '.5', '1e-3', '0xFF']],
  ['parameter', ['$12', '?', '?2', '%s', '%(name)s', ':name', '@P1']],
  ['name', ['t1', 'größe', '"a ""b"" 1"."c"', '`a`.`b`', 'selected', 'a$1']],
  ['keyword', ['select', 'FROM']],
  ['comment', [`-- it's`, `/* 'a\n */`]],
  ['unclosed', [`'a b`, '"a b', '/* a', '$$ a']],
  ['symbol', ['::', '<=', '😀']],
])('one %s', (kind, texts) => {
  for (const text of texts) expect(tokenizeSql(text)).toEqual([{ kind, text }]);
});

test('after a name in backticks, a backslash escapes as in MySQL', () => {
  expect(solid("`a` = 'O\\'Hare' OR 1").map(({ text }) => text)).toEqual([
    '`a`',
    '=',
    "'O\\'Hare'",
    'OR',
    '1',
  ]);
});

test('the tokens of any text add up to it', () => {
  fc.assert(
    fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), (sql) => joined(tokenizeSql(sql)) === sql),
    seeded(3000),
  );
});

test.each([
  'SELECT a,\n  LEFT(b, 2)\nFROM t\nLEFT OUTER JOIN u ON (t.a = u.a)\nWHERE (a BETWEEN 1 AND 2\n  OR b IN (1, 2))\nORDER BY a\nLIMIT 1\nFOR UPDATE',
  'select a\nfrom t\nwhere a in (\n  select b\n  from u\n)\n  and c is distinct from d',
  'SELECT EXTRACT(year FROM a),\n  rank() OVER (ORDER BY b)\nFROM t',
  'INSERT INTO t (a, b)\nVALUES (1, 2),\n  (3, 4)\nON CONFLICT (a) DO UPDATE\nSET b = 1\nRETURNING a',
  'DELETE FROM t\nWHERE t.from = 1;\nCOMMIT',
])('formats %j', (formatted) => {
  expect(formatSql(formatted.replace(/\s+/g, ' '))).toBe(formatted);
});

test.each([`SELECT  'a FROM t`, 'SELECT  (a FROM t', 'SELECT  a) FROM (t', ''])(
  'broken SQL stays: %j',
  (sql) => {
    expect(formatSql(sql)).toBe(sql);
  },
);

test('formatting changes only white space, and only once', () => {
  fc.assert(
    fc.property(soup, (sql) => {
      const formatted = formatSql(sql);
      expect(solid(formatted)).toEqual(solid(sql));
      expect(formatSql(formatted)).toBe(formatted);
    }),
    seeded(5000),
  );
});

test('deep nesting overflows neither the stack nor the output', () => {
  const sql = `${'(SELECT '.repeat(20_000)}1${')'.repeat(20_000)}`;
  expect(formatSql(sql).length).toBeLessThan(sql.length * 10);
});

test.each([
  ['SELECT a, b FROM t', 'SELECT a, b FROM t'],
  [`SELECT f(a, b), ${'other, '.repeat(90)}z FROM t WHERE a = 1`, 'SELECT f(a, b), … FROM t WHERE a = 1'],
  [`'${'😀'.repeat(500)}'`, `'${'😀'.repeat(139)}…`],
])('abridging %#', (sql, short) => {
  expect(joined(abridgeSql(sql))).toBe(short);
});
