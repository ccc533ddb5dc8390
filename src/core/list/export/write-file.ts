import { eachInSlices } from '../../base/data/in-slices.js';
import type { RelationField } from '../../spec/schema/types.js';
import { fileColumns, type ExportOptions, type FileColumn } from './file-columns.js';
import { WRITERS, type ExportFormat } from './formats.js';

export type Batches = AsyncIterable<readonly object[]> | Iterable<readonly object[]>;

export interface WriteOptions extends ExportOptions {
  format: ExportFormat;
  signal: AbortSignal;
  /** Names the related rows that came as bare keys. */
  fetchNames(relation: RelationField, keys: string[]): Promise<Iterable<[key: string, name: string]>>;
  onProgress(count: number): void;
}

// Each part's text leaves the heap as a Blob, so the file is never one string.
const ROWS_IN_PART = 2000;

async function learnNames(
  { field, names }: FileColumn,
  rows: readonly object[],
  fetchNames: WriteOptions['fetchNames'],
): Promise<void> {
  if (!field.namedBy) return;
  const keys = rows
    .flatMap(field.pieces)
    .flatMap((piece) => (piece.kind === 'key' && !names.has(piece.key) ? piece.key : []));
  if (!keys.length) return;
  for (const [key, name] of await fetchNames(field.namedBy, [...new Set(keys)])) names.set(key, name);
}

/** Writes rows as they come, in slices of time. It gives the whole file, or else it throws. */
export async function writeFile(
  batches: Batches,
  options: WriteOptions,
): Promise<{ file: Blob; count: number }> {
  const { format, locale = 'en', signal, fetchNames, onProgress } = options;
  const columns = fileColumns(options);
  const writer = WRITERS[format](columns, locale);
  const parts: (Blob | string)[] = [writer.start];
  let count = 0;
  for await (const batch of batches) {
    for (let start = 0; start < batch.length; start += ROWS_IN_PART) {
      const rows = batch.slice(start, start + ROWS_IN_PART);
      await Promise.all(columns.map((column) => learnNames(column, rows, fetchNames)));
      const lines: string[] = [];
      await eachInSlices(rows, (row) => lines.push(writer.row(row, count++)), signal);
      parts.push(new Blob([lines.join('')]));
      onProgress(count);
    }
  }
  signal.throwIfAborted();
  return { file: new Blob([...parts, writer.end], { type: writer.mediaType }), count };
}
