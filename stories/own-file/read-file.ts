import { decode } from './decode';
import { readCsv } from './read-csv';
import { readJson } from './read-json';
import type { Table } from './table';

export interface OpenFile {
  name: string;
  bytes: Uint8Array;
}

/** What the visitor may say about a file. What is empty is worked out. */
export interface FileSettings {
  encoding?: string;
  separator?: string;
  hasHeader?: boolean;
}

/** The rows of a CSV, TSV, JSON or JSON Lines file. An error's message is for the visitor. */
export function readFile(
  { name, bytes }: OpenFile,
  { encoding, separator, hasHeader = true }: FileSettings = {},
): Table {
  const { text, notes } = decode(bytes, encoding);
  if (!text.trim()) throw new Error('This file is empty.');
  // A CSV header may begin with a bracket too: [id],[name].
  const isJson = /\.(?:geo|nd)?jsonl?$/i.test(name) || /^\s*(?:\[\s*)*\{\s*"|^\s*\[\s*\[/.test(text);
  const table = isJson ? readJson(text, hasHeader) : readCsv(text, separator, hasHeader);
  if (!table.rows.length || !table.columns.length)
    throw new Error(`This file has no rows${table.columns.length ? ' below its header' : ''}.`);
  return { ...table, notes: [...notes, ...table.notes] };
}
