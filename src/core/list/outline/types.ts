import type { Accessor, Path } from '../../base/data/accessor.js';
import type { ScalarField } from '../../spec/schema/types.js';

/** What the items of a section share. `undefined` is filed as null. */
export type SectionKey = string | number | bigint | boolean | Date | null;

export interface OutlineOptions {
  /** For ordering and writing keys. @default 'en' */
  locale?: string;
  /** The IANA zone that datetimes are read in. @default 'UTC' */
  timeZone?: string;
}

export type OutlineContext = Required<OutlineOptions>;

/** A field of the schema that `withSchema` was given. */
export interface SchemaField extends Pick<ScalarField, 'type' | 'written'> {
  /** An item's value, or list of values, as a server would send it. */
  read(item: unknown): unknown;
}

export type FieldAt = (path: string) => SchemaField | undefined;

/** The context that `withSchema` passes on. The cell readers come only with it, so other apps do not carry them. */
export type SchemaContext = OutlineContext & { fieldAt?: FieldAt };

/** The headings of `byDate` that `Intl` has no words for. */
export interface NumberedParts {
  quarter?(number: number): string;
  week?(number: number): string;
}

/** The context in which a component asks for a heading. */
export type HeadingContext = OutlineContext & { words?: NumberedParts };

/** A figure about the items of a section. */
export interface Aggregate<Item> {
  compute: (items: readonly Item[]) => unknown;
  /** Stands before the figure in a header. @default the aggregate's name */
  label?: string;
  /** How a number is written. @default at most two decimals */
  format?: Intl.NumberFormatOptions;
}

/** A section before it has its place in the outline. */
export interface SectionGroup<Item> {
  key: SectionKey;
  /** In the order they came in, those of inner sections included. */
  items: readonly Item[];
  /** The figures of the sectionizer's aggregates, by name. */
  aggregates: Readonly<Record<string, unknown>>;
}

/** Makes one level of an outline. */
export interface Sectionizer<Item> {
  /** Gives an item's key. An array or a Set puts the item in several sections. `items` are all those of the outline. */
  key: Path<Item> | ((item: Item, context: OutlineContext, items?: readonly Item[]) => unknown);
  /** Tells it from other sectionizers, in key paths and in a breakdown. @default `key`, where that is a path */
  id?: string;
  /** What it groups by, such as "Year". */
  label?: string;
  /** A section's heading. Where it gives undefined, the key is written out. */
  heading?: (section: SectionGroup<Item>, context: OutlineContext) => string | undefined;
  /** A class for each of its sections. */
  className?: string;
  /** Ties go by key. NaN, invalid dates and null are always last. @default 'key' */
  order?:
    'key' | 'size' | ((a: SectionGroup<Item>, b: SectionGroup<Item>, context: OutlineContext) => number);
  /** Reverses `order`. @default false */
  descending?: boolean;
  /** Figures to work out for each section, by name. */
  aggregates?: Readonly<Record<string, Aggregate<Item> | Aggregate<Item>['compute']>>;
}

/** Outermost first. A path stands for `{ key: path }`. */
export type Sectionizers<Item> = readonly (Sectionizer<Item> | Accessor<Item>)[];

export interface Section<Item> extends SectionGroup<Item> {
  /** Counts from 1. */
  depth: number;
  /** Its place: "1", "1_2", "1_2_3". */
  outlineLevel: string;
  /** Its keys from the top down, as text. It stays the same when items or orders change. */
  keyPath: string;
  /** Undefined for the one leaf of an outline with no sectionizers. */
  sectionizer?: Sectionizer<Item>;
  /** Empty in a leaf. */
  sections: readonly Section<Item>[];
}
