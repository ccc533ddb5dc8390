import { quote } from '../../base/text/quote.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import { crossesToMany, findTarget, rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { heldAt, type Names, type Piece } from '../table/cell.js';
import { defaultColumns, fieldColumn, type FieldColumn } from '../table/columns.js';
import { createPlainFormatter } from './plain-format.js';

export interface ExportOptions {
  schema: Schema;
  /** Paths, each with a heading of its own if you like. @default every field but the to-many relations */
  columns?: readonly (string | { path: string; label?: string })[];
  /** Decides between `,` with a decimal point and `;` with a decimal comma. @default 'en' */
  locale?: string;
  /** The zone in which datetimes are written. @default 'UTC' */
  timeZone?: string;
}

export interface FileColumn {
  path: string;
  label: string;
  field: FieldColumn;
  /** The names of the related rows that came as bare keys. Fill it before those rows are written. */
  names: Map<string, string>;
  text(row: object): string;
  /** What the row holds, for JSON. A relation gives its name. */
  value(row: object): unknown;
}

function pieceText(piece: Piece, path: string, names: Names): string {
  if (piece.kind === 'text') return piece.text;
  if (piece.kind === 'unsent' && piece.isMissing) return '';
  const text = piece.kind === 'key' ? (names.get(piece.key) ?? piece.text) : undefined;
  if (text !== undefined) return text;
  const cause = piece.kind === 'key' ? `only the key ${quote(piece.key)}` : piece.cause;
  throw new TypeError(
    `The column ${quote(path)} cannot be exported, since a row has ${cause}. Nest the related row, or leave the column out.`,
  );
}

function valueReader(
  path: string,
  schema: Schema,
  field: FieldColumn,
  textsOf: (row: object) => string[],
): FileColumn['value'] {
  const target = findTarget(rootOf(schema), path);
  const isMany = target !== undefined && crossesToMany(target.steps);
  const isStored = target ? target.field.type !== 'relation' && !target.parts.length : !field.isListed;
  const readCell = (target && cellReader(target.scalar)) ?? ((cell: unknown) => cell);
  const steps = target?.steps.map(({ name }) => name) ?? path.split('__');
  const isCounted = field.isNumeric && target?.field.type !== 'relation';
  const fromText = (text = ''): unknown => (text === '' ? null : isCounted ? Number(text) : text);
  return (row) => {
    const values = isStored
      ? heldAt(row, steps).map((held, index) =>
          held.kind === 'value' ? (readCell(held.value) ?? null) : fromText(textsOf(row)[index]),
        )
      : textsOf(row).map((text) => fromText(text));
    if (isMany) return values.filter((value) => value !== null);
    return values.length > 1 ? values : (values[0] ?? null);
  };
}

/** The columns of a file. They read a row as the table's do. */
export function fileColumns({
  schema,
  columns,
  locale = 'en',
  timeZone = 'UTC',
}: ExportOptions): FileColumn[] {
  const context = { locale, timeZone, yes: 'true', no: 'false', formatter: createPlainFormatter };
  const wanted = columns ?? defaultColumns(schema);
  if (!wanted.length) throw new TypeError('There is no column to export. Name at least one path in columns.');
  return wanted.map((written) => {
    const { path, label } = typeof written === 'string' ? { path: written, label: undefined } : written;
    const field = fieldColumn(path, schema, context);
    const names = new Map<string, string>();
    const textsOf = (row: object): string[] => field.pieces(row).map((each) => pieceText(each, path, names));
    return {
      path,
      label: label ?? field.label,
      field,
      names,
      text: (row) => textsOf(row).filter(Boolean).join(', '),
      value: valueReader(path, schema, field, textsOf),
    };
  });
}
