import type { Coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { isBlank } from './cells.js';
import type { ColumnNote } from './column-note.js';
import { doubtAbout, type MarkUse } from './decimal-marks.js';
import { gatherMembers, isRow, type Cells, type Row } from './gather-columns.js';
import { inferColumn } from './infer-column.js';
import { relatedTableOf, tableOf, type Counted, type Table } from './infer-table.js';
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

// Object graphs may be cyclic.
const DEEPEST = 5;

function choicesOf(texts: readonly unknown[], cells: Counted, most: number): Choice[] | undefined {
  const distinct = new Set<string>();
  for (const text of texts) if (!isBlank(text) && distinct.add(String(text)).size > most) return undefined;
  const needed = distinct.size * 5;
  if (distinct.size < 2 || (cells.atLeast < needed && cells.exactly().values.length < needed))
    return undefined;
  return [...distinct]
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((value) => ({ value, label: value }));
}

function inferScalar(cells: Counted, place: Place): ScalarField | undefined {
  const { names, locale, maxChoices } = place;
  const onePerRow = (): unknown[] => cells.exactly().values;
  const column = inferColumn(cells.values, {
    name: names.at(-1)!,
    locale,
    onePerRow,
    note: (found) => note(place, found),
    onMarks: (use) => place.marks.set(use, place),
  });
  if (!column) {
    const kinds = [...new Map(onePerRow().map((value) => [typeof value, value])).values()];
    return leaveOut(place, `no one type fits ${kinds.map(quote).join(' and ')}. Give its cells one type.`);
  }
  const { type, written, hasGaps, texts } = column;
  const choices = texts && choicesOf(texts, cells, maxChoices);
  return {
    type,
    ...(hasGaps && { nullable: true }),
    ...(choices && { choices }),
    ...(written && { written }),
  };
}

function inferRelation(cells: Cells, place: Place): RelationField | undefined {
  const { values } = cells;
  if (cells.lists) return leaveOut(place, 'it holds lists inside lists. Flatten them.');
  if (place.names.length > DEEPEST)
    return leaveOut(place, `it lies more than ${DEEPEST} relations deep. Write its field by hand.`);
  const hasKeys = cells.rows < values.length;
  const rows = hasKeys ? values.filter(isRow) : (values as Row[]);
  const hasRows = rows.length > 0;
  const pk = hasRows ? (['id', 'pk', 'uuid', 'slug'].find((name) => name in rows[0]!) ?? 'id') : 'value';
  const bareKeys = hasKeys ? values.filter((value) => !isRow(value)).map((key) => ({ [pk]: key })) : [];
  if (bareKeys.some((row) => typeof row[pk] === 'boolean') && hasRows)
    return leaveOut(place, 'it holds both objects and true or false. Give its cells one type.');
  const fields = inferFields(relatedTableOf(hasKeys ? rows.concat(bareKeys) : rows), place);
  return { type: 'relation', fields, ...(pk !== 'id' && { pk }) };
}

function inferField(cells: Counted, place: Place): Field | undefined {
  const { values, lists, rows } = cells;
  if (lists === 0 && rows === 0) return inferScalar(cells, place);
  // Repeats among related rows are found by identity, which bare keys lack.
  if (lists === 0) return inferRelation(rows < values.length ? cells.exactly() : cells, place);
  if (lists < values.length)
    return leaveOut(place, 'only some of its cells are lists. Make all of them lists.');
  const relation = inferRelation(gatherMembers(cells.exactly().values as unknown[][]), place);
  return relation && { ...relation, many: true };
}

function inferFields({ columns, length }: Table, place: Place): Schema {
  const entries = [...columns].flatMap(([name, cells]): [string, Field][] => {
    const field = inferField(cells, { ...place, names: [...place.names, name] });
    if (!field) return [];
    return [[name, cells.values.length < length ? { ...field, nullable: true } : field]];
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
  const schema = inferFields(tableOf(all as Row[]), { maxChoices, locale, onNote, names: [], marks });
  for (const [use, place] of marks) {
    const doubt = doubtAbout(use, [...marks.keys()]);
    if (doubt) note(place, doubt);
  }
  return schema;
}
