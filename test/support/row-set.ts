import { RowTable } from '../../src/core/backends/columns/row-table';
import { localSource } from '../../src/core/server/tallies/local-source';

export const sourceOf = (rows, options) => localSource(new RowTable(rows, options.schema).all, options);

/** Rows that count how often each of their fields is read. */
export function watched(rows) {
  const reads = {};
  const get = (row, name) => ((reads[name] = (reads[name] ?? 0) + 1), row[name]);
  return { rows: rows.map((row) => new Proxy(row, { get })), reads };
}
