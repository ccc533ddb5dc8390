// A spreadsheet quotes a cell that holds a tab, a line break or a quote, and doubles the quotes inside.
const CELL = /"([^"]*(?:""[^"]*)*)"(?=[\t\r\n]|$)|[^\t\r\n]+/g;

/** Whether pasted text has a spreadsheet's tabs or line ends. */
export const hasCells = (text: string): boolean => /[\t\r\n]/.test(text);

/** The cells of a column, row or block copied from a spreadsheet. A comma never parts two cells. */
export function splitCells(text: string): string[] {
  return Array.from(text.replace(/^\ufeff/, '').matchAll(CELL), ([cell, quoted]) =>
    (quoted?.replaceAll('""', '"') ?? cell).trim(),
  ).filter(Boolean);
}
