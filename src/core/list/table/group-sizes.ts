import { toGetter, type Accessor } from '../../base/data/accessor.js';
import type { Schema } from '../../spec/schema/types.js';
import { keyToken } from '../outline/keys.js';
import { recipeOf } from '../outline/recipe.js';
import type { OutlineContext, SectionGroup, SectionKey, Sectionizer } from '../outline/types.js';
import { withSchema } from '../outline/with-schema.js';
import type { Piece } from './cell.js';
import { fieldColumn } from './columns.js';
import { amountReader } from './same-amount.js';

/** One level of a table's groups. Its tokens tell groups apart on every page, where headings are known only for one. */
export interface Grouper<Row> {
  /** The groups that a row is in. */
  tokensOf(row: Row, rows: readonly Row[]): Iterable<string>;
  /** Those that one heading on the page stands for. */
  tokensIn(section: SectionGroup<Row>): Iterable<string>;
}

/** A path groups rows by what their cells show. */
export function cellToken(path: string, schema: Schema, context: OutlineContext): (row: object) => string {
  const { pieces, shownPath, zero = '' } = fieldColumn(path, schema, { ...context, yes: 'yes', no: 'no' });
  const amountOf = amountReader(shownPath, schema);
  function tokenOf(piece: Piece): string {
    if (piece.kind === 'unsent') return piece.isMissing ? zero : '\0';
    return piece.kind === 'key' ? `\0${piece.key}` : piece.text;
  }
  return (row) => {
    const amount = amountOf?.(row);
    return pieces(amount === undefined ? row : { [shownPath]: amount })
      .map(tokenOf)
      .filter(Boolean)
      .join(', ');
  };
}

/** The sectionizer must have been through `withSchema`. */
export function sectionizerGrouper<Row>(
  sectionizer: Sectionizer<Row>,
  context: OutlineContext,
): Grouper<Row> {
  const read: Exclude<Sectionizer<Row>['key'], string> = toGetter(sectionizer.key as Accessor<Row>);
  const recipe = recipeOf(sectionizer.key);
  const tokenOf = (key: unknown): string => keyToken((key ?? null) as SectionKey);
  return {
    tokensOf(row, rows) {
      const value = read(row, context, rows);
      const keys = Array.isArray(value) || value instanceof Set ? [...value] : [value];
      return new Set((keys.length ? keys : [null]).map(tokenOf));
    },
    // A field's key is the first that its sectionizer met of equal values, such as 9.9 and 9.90.
    tokensIn({ key, items }) {
      const value = recipe?.kind === 'field' ? read(items[0]!, context) : key;
      return [tokenOf(Array.isArray(value) || value instanceof Set ? key : value)];
    },
  };
}

export function grouperOf<Row extends object>(
  level: string | Sectionizer<Row>,
  schema: Schema,
  context: OutlineContext,
): Grouper<Row> {
  if (typeof level !== 'string') return sectionizerGrouper(withSchema<Row>([level], schema)[0]!, context);
  const tokenOf = cellToken(level, schema, context);
  return { tokensOf: (row) => [tokenOf(row)], tokensIn: ({ items }) => new Set(items.map(tokenOf)) };
}

export interface GroupSize {
  count: number;
  inside: GroupSizes;
}

/** By token. */
export type GroupSizes = Map<string, GroupSize>;

/** Counts rows into `sizes`, one at a time. */
export function sizeCounter<Row>(
  groupers: readonly Grouper<Row>[],
  rows: readonly Row[],
  sizes: GroupSizes,
): (row: Row) => void {
  function add(row: Row, within: GroupSizes, depth: number): void {
    for (const token of groupers[depth]?.tokensOf(row, rows) ?? []) {
      if (!within.has(token)) within.set(token, { count: 0, inside: new Map() });
      const size = within.get(token)!;
      size.count++;
      add(row, size.inside, depth + 1);
    }
  }
  return (row) => add(row, sizes, 0);
}
