import { readTerm, writeTerm } from '../../spec/check/ordering-terms.js';

/**
 * What the reader has done to a table's columns: ids in the reader's order, with a minus before each hidden one,
 * as in `['rating', 'title', '-genre']`. A column that it does not name is as the app has it, so `[]` changes nothing.
 */
export type ColumnChoice = readonly string[];

export interface ColumnOption {
  id: string;
  /** A column with a blank label cannot be told apart in a list, so it is not offered and keeps its place. */
  label: string;
  /** Whether it is hidden until the reader shows it. @default false */
  hidden?: boolean;
}

export const isOffered = ({ label }: ColumnOption): boolean => label.trim() !== '';

export const idInChoice = (term: string): string => readTerm(term).path;

export const termOf = ({ id, hidden = false }: ColumnOption): string =>
  writeTerm({ path: id, descending: hidden });

/** The columns in the reader's order, each with `hidden` as the reader has it. One always shows. */
export function arrangeColumns<Column extends ColumnOption>(
  columns: readonly Column[],
  choice: ColumnChoice = [],
): Column[] {
  const offered = columns.filter(isOffered);
  const byId = new Map(offered.map((column) => [column.id, column]));
  const arranged: Column[] = [];
  for (const { path: id, descending: hidden } of choice.map(readTerm)) {
    const column = byId.get(id);
    if (column) arranged.push({ ...column, hidden });
    byId.delete(id);
  }
  // One that the choice does not name, such as a new one, follows the column that it follows in the app.
  offered.forEach((column, index) => {
    if (!byId.has(column.id)) return;
    arranged.splice(arranged.findIndex(({ id }) => id === offered[index - 1]?.id) + 1, 0, column);
  });
  if (arranged[0] && arranged.every(({ hidden }) => hidden)) arranged[0] = { ...arranged[0], hidden: false };
  return columns.map((column) => (isOffered(column) ? arranged.shift()! : column));
}
