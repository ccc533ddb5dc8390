import Papa from 'papaparse';
import { isFilled, listOf, looksLikeData, reachOf, tableOf, type GridRow, type Table } from './table';

// A tie goes to the one that cells are least likely to hold.
const SEPARATORS = ['\t', ';', '|', ','];

const SAMPLE_ROWS = 100;

const parse = (text: string, delimiter: string, more?: Papa.ParseConfig): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', ...more });

/** The number of cells that rows most often have, and the share of rows that have it. */
function usualWidth(rows: readonly (readonly unknown[])[]): { width: number; share: number } {
  const widths = rows.filter((cells) => cells.some(isFilled)).map(({ length }) => length);
  const shares = [...new Set(widths)].map((width) => ({
    width,
    share: widths.filter((each) => each === width).length / widths.length,
  }));
  return shares.sort((a, b) => b.share - a.share || b.width - a.width)[0] ?? { width: 0, share: 0 };
}

/** Papa's own guess looks at ten rows, and takes the commas of `1,5;2,5` for separators. */
function separatorOf(text: string): string {
  const tried = SEPARATORS.map((separator) => {
    const { data, errors } = parse(text.slice(0, 200_000), separator, { preview: SAMPLE_ROWS });
    const { width, share } = usualWidth(data);
    const splitsFirst = (data[0]?.length ?? 0) > 1;
    if (width < 2) return { separator, score: Number(splitsFirst) };
    return { separator, score: share + Number(splitsFirst) + Number(!errors.length) };
  });
  return tried.sort((a, b) => b.score - a.score)[0]!.separator;
}

function cellsOf(text: string, separator: string, notes: string[]): string[][] {
  const { data, errors } = parse(text, separator);
  if (!errors[0]) return data;
  const line = text.slice(0, errors[0].index).split('\n').length;
  // Some programs never quote, and then a quote is part of its cell.
  const unquoted = parse(text, separator, { fastMode: true }).data;
  if (usualWidth(unquoted).share < 1) {
    throw new Error(
      `A quote on line ${line} is not closed at the end of its cell. Close it, and write a quote inside a cell as "".`,
    );
  }
  notes.push(`A quote on line ${line} is not closed at the end of its cell, so all quotes are kept as text.`);
  return unquoted;
}

/** How many rows come before the header, such as a title or an account's number. */
function titleRows(grid: readonly GridRow[]): number {
  const { width } = usualWidth(grid.slice(0, SAMPLE_ROWS).map(({ cells }) => cells));
  const isTitle = ({ cells }: GridRow): boolean =>
    reachOf(cells) <= width / 2 && (cells.length < width || width > 2);
  const count = grid.findIndex((row) => !isTitle(row));
  const header = grid[count]?.cells ?? [];
  const years = /^\d{4}$/;
  return count > 0 && !looksLikeData(header.filter((cell) => !years.test(String(cell)))) ? count : 0;
}

export function readCsv(whole: string, chosen: string | undefined, hasHeader: boolean): Table {
  const lines = whole.replace(/\r\n?/g, '\n');
  // Excel's own first line. Its line end stays, so that rows keep their numbers.
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(lines) ?? [];
  const text = lines.slice(declaration.length);
  const notes: string[] = [];
  const grid = cellsOf(text, chosen || declared || separatorOf(text.replace(/^\n+/, '')), notes)
    .map((cells, at) => ({ number: at + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(isFilled));
  const titles = grid.splice(0, hasHeader ? titleRows(grid) : 0);
  if (titles.length) {
    const texts = titles.map(({ cells }) => `"${cells.filter(isFilled).join(' ')}"`);
    notes.push(`Above the header, and left out: ${listOf('the line', texts)}.`);
  }
  const last = grid.at(-1);
  if (last && /^(?:grand )?(?:totals?|sum|summe|gesamt|合計|合计|итого):?$/i.test(last.cells.find(isFilled)!))
    notes.push(
      `Row ${last.number} looks like a total. It is listed with the others, so filter it out if need be.`,
    );
  const table = tableOf(grid, hasHeader);
  return { ...table, notes: [...notes, ...table.notes] };
}
