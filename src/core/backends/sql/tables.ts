import { quote } from '../../base/text/quote.js';
import type { Step } from '../../spec/schema/path.js';

/** A table's name, or its PostgreSQL schema and name. */
export type TableName = string | readonly [schema: string, name: string];

/** Where a schema's fields are stored. Every identifier in the SQL comes from here. */
export interface TableMapping {
  table: TableName;
  /** Columns by field, or a list of those that are named as their fields. */
  columns: readonly string[] | Readonly<Record<string, string>>;
  relations?: Readonly<Record<string, RelationMapping>>;
}

/** `from` is a column of the outer table and `to` one of this. They are equal, or each equals its twin in `through`. */
export interface RelationMapping extends TableMapping {
  from: string;
  to: string;
  through?: { table: TableName; from: string; to: string };
}

/** A table as one query refers to it. */
export interface Source {
  mapping: TableMapping;
  alias: string;
}

/** The rows that some relations lead to: `FROM ${from} WHERE ${link}`. */
export interface Reach {
  from: string;
  /** `${key} = ${outerKey}` */
  link: string;
  key: string;
  outerKey: string;
  end: Source;
}

export function identifier(name: TableName): string {
  return [name]
    .flat()
    .map((part) => `"${part.replaceAll('"', '""')}"`)
    .join('.');
}

function own<Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

function unmapped({ mapping }: Source, kind: string, step: Step): never {
  throw new TypeError(
    `The mapping of ${quote(mapping.table)} has no ${kind} for ${quote(step.name)}. Add one, or take the field out of the schema.`,
  );
}

export function columnOf(source: Source, step: Step): string {
  const { columns } = source.mapping;
  const column = Array.isArray(columns)
    ? columns.find((name) => name === step.name)
    : own(columns as Record<string, string>, step.name);
  return `${source.alias}.${identifier(column ?? unmapped(source, 'column', step))}`;
}

/** Joins the tables along one or more relations. */
export function reach(start: Source, relations: readonly Step[], newAlias: () => string): Reach {
  const hops: { table: string; link: string; key: string; outerKey: string }[] = [];
  let end = start;
  function hop(table: TableName, column: string, equals: string): string {
    const alias = newAlias();
    const key = `${alias}.${identifier(column)}`;
    hops.push({ table: `${identifier(table)} ${alias}`, link: `${key} = ${equals}`, key, outerKey: equals });
    return alias;
  }
  for (const step of relations) {
    const mapping = own(end.mapping.relations, step.name) ?? unmapped(end, 'relation', step);
    const { through } = mapping;
    const outer = `${end.alias}.${identifier(mapping.from)}`;
    const key = through ? `${hop(through.table, through.from, outer)}.${identifier(through.to)}` : outer;
    end = { mapping, alias: hop(mapping.table, mapping.to, key) };
  }
  const from = hops.map(({ table, link }, i) => (i ? `JOIN ${table} ON ${link}` : table)).join(' ');
  const { link, key, outerKey } = hops[0]!;
  return { from: hops.length > 1 ? `(${from})` : from, link, key, outerKey, end };
}

/** The root table, and fresh aliases that cannot hide it. */
export function openTable(mapping: TableMapping, alias?: string): { root: Source; newAlias(): string } {
  const name = alias ?? [mapping.table].flat().at(-1)!;
  let count = 0;
  const newAlias = (): string => (`t${++count}` === name ? newAlias() : `t${count}`);
  return { root: { mapping, alias: identifier(name) }, newAlias };
}
