import type { Piece } from './cell.js';
import type { FieldColumn } from './columns.js';

/** Where rows come from. The companion's servers say so, and send a null where others may leave it out. */
export type RowOrigin = 'memory' | 'companion' | 'other';

/** One column of one page. */
export interface PageCells {
  pieces: ReadonlyMap<object, readonly Piece[]>;
  /** The related rows whose names are wanted. */
  keys: string[];
  /** Why some cells are not known, and the cure. */
  warning: string | undefined;
  /** Whether no row has the field at all. */
  isAbsent: boolean;
}

const isMissing = (piece: Piece): boolean => piece.kind === 'unsent' && piece.isMissing;

function cureFor({ shownPath: path, isListed, zero }: FieldColumn): string {
  if (zero !== undefined)
    return `Send the count under that name. With the Django companion, add ${path} = RelatedCount() to the serializer.`;
  return path.includes('__')
    ? `Nest the related row in the serializer, with that field, or add a field named "${path}" with source="${path.replaceAll('__', '.')}", read_only=True.`
    : `${isListed ? 'Add' : 'The schema lacks it too. Check its spelling, or add'} it to the serializer's fields.`;
}

const warningOf = (column: FieldColumn, cause: string): string =>
  `ChangeList cannot show the column "${column.shownPath}", since the rows have ${cause}. ${cureFor(column)}`;

export function readCells(column: FieldColumn, rows: readonly object[], origin: RowOrigin): PageCells {
  const { zero } = column;
  // In memory a missing relation has no rows, as it has for a filter. A server may have them and not send them.
  const orZero = (piece: Piece): Piece =>
    zero !== undefined && origin === 'memory' && isMissing(piece) ? { kind: 'text', text: zero } : piece;
  const read = rows.map((row) => [row, column.pieces(row).map(orZero)] as const);
  const all = read.flatMap(([, pieces]) => pieces);
  const isSent = all.some((piece) => piece.kind === 'text' && piece.text !== '');
  const isMissingNull =
    zero === undefined &&
    (isSent || (column.isListed && (origin === 'memory' || (origin === 'other' && column.isNullable))));
  const counts = (piece: Piece): boolean => !(isMissingNull && isMissing(piece));
  const gap = all.filter(counts).find((piece) => piece.kind === 'unsent');
  return {
    pieces: new Map(read.map(([row, pieces]) => [row, pieces.filter(counts)])),
    keys: [...new Set(all.flatMap((piece) => (piece.kind === 'key' ? piece.key : [])))],
    warning: gap && warningOf(column, gap.cause),
    isAbsent: gap !== undefined && all.every(isMissing),
  };
}
