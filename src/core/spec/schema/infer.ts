import { isObject } from '../../base/data/is-object.js';
import { quote } from '../../base/text/quote.js';
import { valueTypes, type ScalarType } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import type { Choice, Field, RelationField, ScalarField, Schema } from './types.js';

export interface InferOptions {
  /** A text field whose values repeat, and number no more than this, gets them as choices. 0 is off. @default 20 */
  maxChoices?: number;
}

type Row = Record<string, unknown>;

// Object graphs may be cyclic.
const DEEPEST = 5;

// No leading zero or plus sign: "02134" and "+4930" are codes, not amounts.
const AMOUNT = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

const isRow = (value: unknown): value is Row =>
  isObject(value) && !Array.isArray(value) && !(value instanceof Date);

const isMissing = (value: unknown): boolean =>
  value == null || Number.isNaN(value instanceof Date ? +value : value);

function scalarType(values: readonly unknown[]): ScalarType | undefined {
  const filled = values.filter((value) => value !== '');
  const fits = (type: ScalarType): boolean =>
    filled.every((value) => valueTypes[type].read(value, UTC) !== undefined);
  if (filled.length === 0) return 'text';
  if (filled.every((value) => typeof value === 'boolean')) return 'boolean';
  if (filled.every((value) => typeof value === 'bigint' || Number.isFinite(value))) {
    return fits('integer') ? 'integer' : 'float';
  }
  // Strings of digits alone may be postal codes or ids, so only a decimal point makes them numbers.
  const isAmount = (value: unknown): boolean =>
    Number.isFinite(value) || (typeof value === 'string' && AMOUNT.test(value));
  if (filled.every(isAmount) && filled.some((value) => String(value).includes('.'))) return 'decimal';
  const hasDates = filled.some((value) => value instanceof Date);
  return (hasDates ? (['datetime'] as const) : (['date', 'datetime', 'time', 'text'] as const)).find(fits);
}

function choicesOf(values: readonly unknown[], most: number): Choice[] | undefined {
  const distinct = new Set<string>();
  for (const value of values) if (value !== '' && distinct.add(String(value)).size > most) return undefined;
  if (distinct.size < 2 || values.length < distinct.size * 5) return undefined;
  return [...distinct]
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((value) => ({ value, label: value }));
}

function inferScalar(values: readonly unknown[], maxChoices: number): ScalarField | undefined {
  const type = scalarType(values);
  const choices = type === 'text' ? choicesOf(values, maxChoices) : undefined;
  return type && { type, ...(choices && { choices }) };
}

function inferRelation(
  values: readonly unknown[],
  maxChoices: number,
  depth: number,
): RelationField | undefined {
  if (depth >= DEEPEST || values.some(Array.isArray)) return undefined;
  const rows = [...new Set(values.filter(isRow))];
  const hasRows = rows.length > 0;
  const pk = hasRows ? (['id', 'pk', 'uuid', 'slug'].find((name) => name in rows[0]!) ?? 'id') : 'value';
  const bareKeys = values.filter((value) => !isRow(value)).map((key) => ({ [pk]: key }));
  const fields = inferFields([...rows, ...bareKeys], maxChoices, depth + 1);
  return { type: 'relation', fields, ...(pk !== 'id' && { pk }) };
}

function inferField(values: readonly unknown[], maxChoices: number, depth: number): Field | undefined {
  const lists = values.filter(Array.isArray).length;
  if (lists === 0)
    return values.some(isRow) ? inferRelation(values, maxChoices, depth) : inferScalar(values, maxChoices);
  if (lists < values.length) return undefined;
  const related = values.flat().filter((value) => !isMissing(value));
  const relation = inferRelation(related, maxChoices, depth);
  return relation && { ...relation, many: true };
}

function inferFields(rows: readonly Row[], maxChoices: number, depth: number): Schema {
  const columns = new Map<string, unknown[]>();
  for (const row of rows) {
    for (const name of Object.keys(row)) {
      if (!columns.has(name)) columns.set(name, []);
      if (!isMissing(row[name])) columns.get(name)!.push(row[name]);
    }
  }
  const entries = [...columns].flatMap(([name, values]): [string, Field][] => {
    const field = inferField(values, maxChoices, depth);
    if (!field) return [];
    const nullable = values.length < rows.length || (field.type !== 'text' && values.includes(''));
    return [[name, nullable ? { ...field, nullable } : field]];
  });
  return Object.fromEntries(entries);
}

/** A schema that fits every one of the rows. A column whose values fit no one type is left out. */
export function inferSchema(rows: Iterable<object>, { maxChoices = 20 }: InferOptions = {}): Schema {
  const all: unknown[] = Array.from(rows);
  const stray = all.findIndex((row) => !isRow(row));
  if (stray >= 0)
    throw new TypeError(`Row ${stray} is ${quote(all[stray])}. inferSchema takes a list of objects.`);
  return inferFields(all as Row[], maxChoices, 0);
}
