import { isObject } from '../../base/data/is-object.js';
import type { Coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { isBlank } from './cells.js';
import type { ColumnNote } from './column-note.js';
import { doubtAbout, type MarkUse } from './decimal-marks.js';
import { inferColumn } from './infer-column.js';
import type { Choice, Field, RelationField, ScalarField, Schema } from './types.js';

export interface InferOptions {
  /** A text field whose values repeat, and number no more than this, gets them as choices. 0 is off. @default 20 */
  maxChoices?: number;
  /** The language that the cells were written in. It decides only what they leave open, such as 1,200 or 03/04/2024. @default 'en' */
  locale?: string;
  /** Hears of each column that may not be read as it was meant. @default a warning in the console */
  onNote?(note: SchemaNote): void;
}

export interface SchemaNote extends Coded {
  path: string;
  /** Names the column, the cause and the way out. */
  message: string;
}

/** The options, and the names that lead to the column or relation in question. */
interface Place extends Required<InferOptions> {
  names: readonly string[];
  /** Gathers how the columns of numbers use points and commas. */
  marks: Map<MarkUse, Place>;
}

function note({ names, onNote }: Place, { code, text, ...params }: ColumnNote): void {
  const path = names.join('__');
  onNote({ path, message: `The column ${quote(path)} ${text}`, code, params: { path, ...params } });
}

function leaveOut(place: Place, reason: string): undefined {
  note(place, { code: 'column_left_out', text: `is left out, since ${reason}` });
  return undefined;
}

type Row = Record<string, unknown>;

// Object graphs may be cyclic.
const DEEPEST = 5;

const isRow = (value: unknown): value is Row =>
  isObject(value) && !Array.isArray(value) && !(value instanceof Date);

const isMissing = (value: unknown): boolean =>
  value == null || Number.isNaN(value instanceof Date ? +value : value);

function choicesOf(values: readonly unknown[], most: number): Choice[] | undefined {
  const distinct = new Set<string>();
  for (const value of values)
    if (!isBlank(value) && distinct.add(String(value)).size > most) return undefined;
  if (distinct.size < 2 || values.length < distinct.size * 5) return undefined;
  return [...distinct]
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((value) => ({ value, label: value }));
}

function inferScalar(values: readonly unknown[], place: Place): ScalarField | undefined {
  const { names, locale, maxChoices } = place;
  const column = inferColumn(values, {
    name: names.at(-1)!,
    locale,
    note: (found) => note(place, found),
    onMarks: (use) => place.marks.set(use, place),
  });
  if (!column) {
    const kinds = [...new Map(values.map((value) => [typeof value, value])).values()];
    return leaveOut(place, `no one type fits ${kinds.map(quote).join(' and ')}. Give its cells one type.`);
  }
  const { type, written, hasGaps } = column;
  const choices = type === 'text' ? choicesOf(values, maxChoices) : undefined;
  return {
    type,
    ...(hasGaps && { nullable: true }),
    ...(choices && { choices }),
    ...(written && { written }),
  };
}

function inferRelation(values: readonly unknown[], place: Place): RelationField | undefined {
  if (values.some(Array.isArray)) return leaveOut(place, 'it holds lists inside lists. Flatten them.');
  if (place.names.length > DEEPEST)
    return leaveOut(place, `it lies more than ${DEEPEST} relations deep. Write its field by hand.`);
  const rows = [...new Set(values.filter(isRow))];
  const hasRows = rows.length > 0;
  const pk = hasRows ? (['id', 'pk', 'uuid', 'slug'].find((name) => name in rows[0]!) ?? 'id') : 'value';
  const bareKeys = values.filter((value) => !isRow(value)).map((key) => ({ [pk]: key }));
  if (bareKeys.some((row) => typeof row[pk] === 'boolean') && hasRows)
    return leaveOut(place, 'it holds both objects and true or false. Give its cells one type.');
  const fields = inferFields([...rows, ...bareKeys], place);
  return { type: 'relation', fields, ...(pk !== 'id' && { pk }) };
}

function inferField(values: readonly unknown[], place: Place): Field | undefined {
  const lists = values.filter(Array.isArray).length;
  if (lists === 0) return values.some(isRow) ? inferRelation(values, place) : inferScalar(values, place);
  if (lists < values.length)
    return leaveOut(place, 'only some of its cells are lists. Make all of them lists.');
  const relation = inferRelation(
    values.flat().filter((value) => !isMissing(value)),
    place,
  );
  return relation && { ...relation, many: true };
}

function inferFields(rows: readonly Row[], place: Place): Schema {
  const columns = new Map<string, unknown[]>();
  for (const row of rows) {
    for (const name of Object.keys(row)) {
      if (!columns.has(name)) columns.set(name, []);
      if (!isMissing(row[name])) columns.get(name)!.push(row[name]);
    }
  }
  const entries = [...columns].flatMap(([name, values]): [string, Field][] => {
    const field = inferField(values, { ...place, names: [...place.names, name] });
    if (!field) return [];
    return [[name, values.length < rows.length ? { ...field, nullable: true } : field]];
  });
  return Object.fromEntries(entries);
}

/** A schema that fits every one of the rows, which may hold numbers and dates as a spreadsheet saves them. */
export function inferSchema(rows: Iterable<object>, options: InferOptions = {}): Schema {
  const { maxChoices = 20, locale = 'en', onNote = ({ message }) => console.warn(message) } = options;
  const all: unknown[] = Array.from(rows);
  const stray = all.findIndex((row) => !isRow(row));
  if (stray >= 0)
    throw new TypeError(`Row ${stray} is ${quote(all[stray])}. inferSchema takes a list of objects.`);
  const marks = new Map<MarkUse, Place>();
  const schema = inferFields(all as Row[], { maxChoices, locale, onNote, names: [], marks });
  for (const [use, place] of marks) {
    const doubt = doubtAbout(use, [...marks.keys()]);
    if (doubt) note(place, doubt);
  }
  return schema;
}
