import { shared, together, type Work } from '../../base/data/work.js';
import { rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import type { Place } from '../evaluate/row-access.js';
import { eachBatch, fullBitmap, type Bitmap } from './bitmap.js';
import { isCurrent, readColumn, type CellSource, type Column } from './column.js';

/** Up to this many rows are filtered and sorted within a frame. */
export const FEW_ROWS = 10_000;

/** Up to this many new rows are read during a render. An input in a cell loses its caret if its row comes late. */
export const READ_AT_ONCE = 50_000;

const BUDGET = { forEachRow: 48, least: 2 ** 22 };
const BYTES_OF_AN_ENTRY = 1024;

/** Some of a table's rows. */
export interface RowSet<Row extends object = object> {
  table: RowTable<Row>;
  members: Bitmap;
}

/**
 * Rows in memory, with what has been worked out about them: a column for each field that was asked about, and as many
 * of the latest results as fit in a budget. All of it goes when the table does.
 */
export class RowTable<Row extends object = object> {
  /** A copy of the array, which its owner may change. */
  rows: readonly Row[];
  readonly root: Place;
  readonly all: RowSet<Row>;
  isOutdated = false;
  private readonly columns = new Map<string, { source: CellSource; read(): Work<Column> }>();
  /** The one that was used last comes last. */
  private readonly results = new Map<string, { bytes: number; get(): Work<unknown> }>();
  private bytes = 0;

  constructor(
    rows: readonly Row[],
    readonly schema: Schema,
  ) {
    this.rows = rows.slice();
    this.root = { relation: rootOf(schema), path: '' };
    this.all = { table: this, members: fullBitmap(rows.length) };
  }

  column(name: string, sourceOf: () => CellSource): Work<Column> {
    if (!this.columns.has(name)) {
      const source = sourceOf();
      this.columns.set(name, { source, read: shared(readColumn(this.rows, source)) });
    }
    return this.columns.get(name)!.read();
  }

  /** The result of `work`, which takes about `bytes`. `about` is JSON that holds all that it depends on. */
  remember<Result>(about: unknown, bytes: number, work: () => Work<Result>): Work<Result> {
    // A rule may hold a bigint, which means its digits.
    const key = JSON.stringify(about, (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
    const entry = this.results.get(key) ?? {
      bytes: bytes + key.length + BYTES_OF_AN_ENTRY,
      get: shared(work()),
    };
    if (!this.results.delete(key)) this.bytes += entry.bytes;
    this.results.set(key, entry);
    const budget = Math.max(BUDGET.least, this.rows.length * BUDGET.forEachRow);
    for (const [oldest, { bytes: freed }] of this.results) {
      if (this.bytes <= budget) break;
      this.results.delete(oldest);
      this.bytes -= freed;
    }
    return entry.get() as Work<Result>;
  }

  /** Whether the rows hold what was read, in every field that a result depends on. */
  *isCurrent(rows: readonly Row[] = this.rows): Work<boolean> {
    const checks: Work<boolean>[] = [];
    for (const { source, read } of this.columns.values()) checks.push(isCurrent(yield* read(), rows, source));
    if ((yield* together(checks)).includes(false)) this.isOutdated = true;
    return !this.isOutdated;
  }
}

/** In the table's order. */
export function* rowsIn<Row extends object>(set: RowSet<Row>): Work<readonly Row[]> {
  const { table, members } = set;
  if (set === table.all) return table.rows;
  const rows: Row[] = [];
  yield* eachBatch(members, (indexes, count) => {
    for (let i = 0; i < count; i++) rows.push(table.rows[indexes[i]!]!);
  });
  return rows;
}
