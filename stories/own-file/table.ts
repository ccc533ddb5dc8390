/** What a file holds, and whatever its reader had to decide or to leave out. */
export interface Table {
  rows: object[];
  /** In the file's order, which an object does not keep for names such as 2024. */
  columns: string[];
  notes: string[];
}

/** "row 3", "rows 3 and 5", "rows 3, 5, 8 and 2 more". */
export function listOf(noun: string, items: readonly (string | number)[]): string {
  const shown = items.length > 3 ? [...items.slice(0, 3), `${items.length - 3} more`] : items;
  return `${noun}${items.length > 1 ? 's' : ''} ${new Intl.ListFormat('en-GB').format(shown.map(String))}`;
}

export const isFilled = (cell: unknown): boolean => String(cell ?? '').trim() !== '';

/** How many cells a row has, up to its last filled one. */
export const reachOf = (cells: readonly unknown[]): number => cells.findLastIndex(isFilled) + 1;

export const looksLikeData = (cells: readonly unknown[]): boolean =>
  cells.some((cell) => /^[^\p{L}]*\d[^\p{L}]*$/u.test(String(cell)));

/** A name of its own for each column, so that none overwrites another. */
function namesOf(header: readonly unknown[], width: number, notes: string[]): string[] {
  const given = Array.from({ length: width }, (_, at) =>
    String(header[at] ?? '')
      .trim()
      .replace(/\s+/g, ' '),
  );
  const taken = new Set(given);
  return given.map((name, at) => {
    if (name && given.indexOf(name) === at) return name;
    const base = name || `Column ${at + 1}`;
    let free = base;
    for (let count = 2; taken.has(free); count++) free = `${base} (${count})`;
    taken.add(free);
    if (header.length)
      notes.push(
        `Column ${at + 1} has ${name ? 'the name of another' : 'no name'}, so it is called "${free}".`,
      );
    return free;
  });
}

export interface GridRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: readonly unknown[];
}

/** Makes objects of rows of cells. No filled cell is dropped. */
export function tableOf(grid: readonly GridRow[], hasHeader: boolean): Table {
  const header = hasHeader ? (grid[0]?.cells ?? []) : [];
  const body = hasHeader ? grid.slice(1) : grid;
  const width = grid.reduce((most, { cells }) => Math.max(most, reachOf(cells)), 0);
  const notes: string[] = [];
  if (looksLikeData(header))
    notes.push('The first row has numbers or dates. If it is data, turn off "First row names the columns".');
  const columns = namesOf(header, width, notes);

  const expected = grid[0]?.cells.length ?? 0;
  const short = body.filter(({ cells }) => cells.length < Math.min(expected, width));
  const long = body.filter(({ cells }) => reachOf(cells) > expected);
  const where = (some: GridRow[]): string =>
    listOf(
      'row',
      some.map(({ number }) => number),
    );
  if (short.length)
    notes.push(`There are too few cells in ${where(short)}. The last columns are empty there.`);
  if (long.length) {
    notes.push(
      `There are too many cells in ${where(long)}, so some may be under the wrong column. ` +
        'Choose the separator, or put quotes around cells that hold it.',
    );
  }
  const rows = body.map(({ cells }) =>
    Object.fromEntries(columns.map((name, at) => [name, cells[at] ?? ''])),
  );
  return { rows, columns, notes };
}
