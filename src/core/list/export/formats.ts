import type { FileColumn } from './file-columns.js';
import { decimalMarkIn } from './plain-format.js';

export type ExportFormat = 'csv' | 'json';

/** A file in pieces: `start`, then `row` for each, then `end`. */
export interface FileWriter {
  mediaType: string;
  start: string;
  row(row: object, index: number): string;
  end: string;
}

// Spreadsheets skip white space before a formula, and some take the full-width signs too.
const FORMULA = /^[\t\r\n]|^[\s\p{Cc}]*[=+\-@＝＋－＠]/u;
// Both separators, since an import dialog may split at either.
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function csvWriter(columns: readonly FileColumn[], locale: string): FileWriter {
  const hasComma = decimalMarkIn(locale) === ',';
  const number = hasComma ? /^-?\d+(?:,\d+)?$/ : /^-?\d+(?:\.\d+)?$/;
  function cell(text: string): string {
    if (number.test(text)) return text;
    const safe = FORMULA.test(text) ? `'${text}` : text;
    return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
  }
  // Readers skip an empty line, which would lose a row.
  const line = (texts: string[]): string => `${texts.map(cell).join(hasComma ? ';' : ',') || '""'}\r\n`;
  return {
    mediaType: 'text/csv;charset=utf-8',
    start: `\uFEFF${line(columns.map(({ label }) => label))}`,
    row: (row) => line(columns.map((column) => column.text(row))),
    end: '',
  };
}

const writeBigInts = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : value;

const toJson = (value: unknown): string =>
  JSON.stringify(value, typeof value === 'object' || typeof value === 'bigint' ? writeBigInts : undefined);

function jsonWriter(columns: readonly FileColumn[]): FileWriter {
  // Written by hand, since an object would put a path such as "2024" first.
  const members = [...new Map(columns.map((column) => [toJson(column.path), column]))];
  return {
    mediaType: 'application/json',
    start: '[',
    row: (row, index) =>
      `${index ? ',' : ''}\n{${members.map(([name, { value }]) => `${name}:${toJson(value(row))}`).join()}}`,
    end: '\n]\n',
  };
}

export const WRITERS: Record<ExportFormat, (columns: readonly FileColumn[], locale: string) => FileWriter> = {
  csv: csvWriter,
  json: jsonWriter,
};
