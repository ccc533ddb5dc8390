import { expect, test } from 'vitest';
import { readFile } from '../../stories/own-file/read-file';

const read = (content, settings, name = 'file') => readFile({ name, bytes: Buffer.from(content) }, settings);

const CSV = 'name,price\nZoë,5 €\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', CSV],
  ['UTF-8 with a mark', `\ufeff${CSV}`],
  ['UTF-16', utf16(`\ufeff${CSV}`)],
  ['UTF-16 with no mark', utf16(CSV)],
  ['big-endian UTF-16', utf16(`\ufeff${CSV}`).swap16()],
  ['semicolons', 'name;price\r\nZoë;5 €'],
  ['tabs', 'name\tprice\rZoë\t5 €\r\r'],
  ['bars and spaces', 'name | price\nZoë | 5 €'],
  ['a sep= line', 'sep=:\nname:price\nZoë:5 €'],
  ['JSON', '[{"name": "Zoë", "price": "5 €"}]'],
  ['wrapped JSON', '{"data": {"rows": [{"name": "Zoë", "price": "5 €"}]}}'],
  ['JSON lists', '[["name", "price"], ["Zoë", "5 €"]]'],
])('reads %s', (_, content) => {
  expect(read(content)).toEqual({
    rows: [{ name: 'Zoë', price: '5 €' }],
    columns: ['name', 'price'],
    notes: [],
  });
});

// prettier-ignore
test.each([
  [Buffer.from('a\nZo\xeb \x80', 'latin1'), [{ a: 'Zoë €' }], /Windows-1252. If "Zoë"/],
  [Buffer.concat([Buffer.from('a\näöü'), Buffer.of(0xff)]), [{ a: 'äöü\ufffd' }], /not UTF-8, first on line 2/],
  ['a;b\n1,5;2,5\n3,5;4,5', [{ a: '1,5', b: '2,5' }, { a: '3,5', b: '4,5' }], /^$/],
  ['a,a,a (2),\n1,2,3,4', [{ a: '1', 'a (3)': '2', 'a (2)': '3', 'Column 4': '4' }], /"a \(3\)".*Column 4 has no name/],
  ['a,b\n1\n2,3\n4,5,6\n7,8', [{ a: '1', b: '' }, { a: '2' }, { 'Column 3': '6' }, { a: '7' }], /few cells in row 2.*many cells in row 4/],
  ['Sales\n\na,b\n1,2\nTotal,2', [{ a: '1' }, { a: 'Total' }], /left out: the line "Sales".*Row 5 looks like a total/],
  ['a\tb\n"Al" Y\t1\nB\t2', [{ a: '"Al" Y' }, { a: 'B' }], /quote on line 2.*kept as text/],
  ['x,22.01.2014\ny,23.01.2014', [{ x: 'y' }], /first row has numbers or dates/],
  ['{"a": 1}\n\n{"a": 12345678901234567890}\n', [{ a: 1 }, { a: '12345678901234567890' }], /^$/],
  ['{"count": 2, "tags": [{}], "results": [{"a": 1}, {"a": 2}]}', [{ a: 1 }, { a: 2 }], /"results".*"count" and "tags"/],
])('keeps every cell of %s, or says what it did', (content, rows, note) => {
  const table = read(content);
  expect(table.rows).toMatchObject(rows);
  expect(table.notes.join(' ')).toMatch(note);
});

test.each([
  ['\ufeff \n', 'is empty'],
  ['a,b\n', 'no rows below its header'],
  ['a,b\n1,2\n"3,4,5\n6,7', 'quote on line 3'],
  ['PK\x03\x04', 'workbook'],
  ['{"a": 1}\n{"a": }', 'Line 2 is not valid JSON'],
  ['[{"a": 1}, 5]', 'Item 2 of the list is 5'],
  ['{"a": {"b": 1}}', 'no list of rows'],
])('refuses %j', (content, message) => expect(() => read(content)).toThrow(message));

test("follows the visitor's settings", () => {
  const bytes = Buffer.of(0x93, 0xfa, 0x2c, 0x31, 0x3b, 0x32);
  const { rows } = read(bytes, { encoding: 'shift_jis', separator: ';', hasHeader: false });
  expect(rows).toEqual([{ 'Column 1': '日,1', 'Column 2': '2' }]);
});
