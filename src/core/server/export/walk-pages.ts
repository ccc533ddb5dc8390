import { selects } from '../../list/selection/choose.js';
import { keyIn } from '../../list/selection/row-key.js';
import { nextQuery, type ListPage, type ListQuery } from '../../list/table/query.js';
import { selectionSize, type Selection } from '../../list/table/selection.js';
import type { Resource } from '../resource/create-resource.js';
import { RowsChangedError } from './rows-changed.js';

interface WalkOptions {
  idField: string;
  signal: AbortSignal;
}

// A server that allows fewer sends fewer.
const PAGE_SIZE = 1000;

const exactCount = ({ count, estimated }: ListPage<unknown>): number | undefined =>
  estimated ? undefined : count;

/** Every page of a list, in turn. It throws where rows come, go or move on the way, since the pages then miss some. */
export async function* walkPages<Row extends object>(
  resource: Pick<Resource<Row, never>, 'list'>,
  query: ListQuery,
  { idField, signal }: WalkOptions,
): AsyncGenerator<readonly Row[]> {
  const seen = new Set<unknown>();
  let asked: ListQuery = { ...query, page: 1, pageSize: PAGE_SIZE, cursor: undefined };
  let expected: number | undefined;
  let found = 0;
  let previous: { asked: ListQuery; lastKey: unknown } | undefined;
  const lastKeyOf = ({ rows }: ListPage<Row>): unknown => keyIn(rows.at(-1) ?? {}, idField);
  for (;;) {
    signal.throwIfAborted();
    const page = await resource.list(asked, { signal });
    const count = exactCount(page);
    expected ??= count;
    found += page.rows.length;
    if (count !== undefined && count !== expected)
      throw new RowsChangedError(`The list had ${expected} rows, and now has ${count}.`);
    if (page.page !== asked.page || (page.hasNext && !page.rows.length))
      throw new RowsChangedError(`The list no longer has a page ${asked.page}.`);
    for (const row of page.rows) {
      const key = keyIn(row, idField);
      if (seen.has(key)) throw new RowsChangedError(`The row ${key} came twice.`);
      if (key !== undefined) seen.add(key);
    }
    if (expected !== undefined && (page.hasNext ? found > expected : found !== expected))
      throw new RowsChangedError(`The list has ${expected} rows, and its pages gave ${found}.`);
    // With no count and no cursor, a row that goes shows only in how the page before now ends.
    if (previous && count === undefined && !asked.cursor) {
      if (lastKeyOf(await resource.list(previous.asked, { signal })) !== previous.lastKey)
        throw new RowsChangedError(`The rows before page ${asked.page} have changed.`);
    }
    yield page.rows;
    if (!page.hasNext) return;
    previous = { asked, lastKey: lastKeyOf(page) };
    asked = nextQuery(asked, page);
  }
}

/** The selected rows among some pages. It throws unless they are as many as the reader was told. */
export async function* onlySelected<Row extends object>(
  pages: AsyncIterable<readonly Row[]>,
  selection: Selection,
  idField: string,
): AsyncGenerator<readonly Row[]> {
  const has = selects(selection);
  const expected = selectionSize(selection);
  let found = 0;
  for await (const page of pages) {
    const rows = page.filter((row) => has(keyIn(row, idField)));
    found += rows.length;
    yield rows;
    if ('keys' in selection && found === expected) return;
  }
  if (found !== expected)
    throw new RowsChangedError(`${expected} rows were selected, and ${found} are there.`);
}
