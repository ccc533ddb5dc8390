import { quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import { fileColumns, type ExportOptions } from './file-columns.js';
import { WRITERS } from './formats.js';

/** A header of labels and a line a row, as a spreadsheet in the locale opens it. No text in it runs as a formula. */
export function toCsv(rows: readonly object[], options: ExportOptions): string {
  if (!Array.isArray(rows)) throw new TypeError(`toCsv needs an array of rows, and got ${quote(rows)}.`);
  const columns = fileColumns(options);
  for (const { path, field } of columns) {
    const lacks = (row: object): boolean => field.pieces(row).some(({ kind }) => kind === 'unsent');
    if (!field.isListed && rows.length && rows.every(lacks)) {
      const advice = suggest(path, Object.keys(options.schema));
      throw new TypeError(`Neither the schema nor any row has the column ${quote(path)}. ${advice}`);
    }
  }
  const writer = WRITERS.csv(columns, options.locale ?? 'en');
  return writer.start + rows.map(writer.row).join('') + writer.end;
}
