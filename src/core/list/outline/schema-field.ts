import { choicesAt } from '../../backends/describe/choices.js';
import { createFormatter } from '../../backends/describe/format.js';
import { toGetter } from '../../base/data/accessor.js';
import type { Key } from '../../base/values/value-types.js';
import { getZone } from '../../base/values/zone.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import { comparableOf } from '../../spec/schema/comparable.js';
import { findTarget, rootOf, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { mapEach } from './by-field.js';
import type { OutlineContext, SchemaField, SectionKey } from './types.js';

/** Where an outline's path leads, if that is a field of the schema. */
export function targetAt(schema: Schema, path: string): Target | undefined {
  // A name may itself hold a dot.
  for (const spelling of [path, path.replaceAll('.', '__')]) {
    const target = findTarget(rootOf(schema), spelling);
    if (target && !target.parts.length) return target;
  }
  return undefined;
}

function valueReader({ scalar, type }: Target): (cell: unknown) => unknown {
  const read = cellReader(scalar);
  return (cell) => (cell === '' && type !== 'text' ? null : read ? read(cell) : cell);
}

export function schemaField(path: string, target: Target): SchemaField {
  const cellAt = toGetter<unknown>(path);
  const read = valueReader(target);
  return { type: target.type, written: target.scalar.written, read: (item) => mapEach(cellAt(item), read) };
}

export interface FieldKeys {
  keyOf(cell: unknown): unknown;
  headingOf(key: SectionKey): string | undefined;
  compare(a: SectionKey, b: SectionKey): number;
}

/** Makes keys of a field's cells. Equal values, such as "9.9" and "9.90", share the key of the first that was met. */
export function fieldKeys(target: Target, { locale, timeZone }: OutlineContext): FieldKeys {
  const read = valueReader(target);
  const valueType = comparableOf(target);
  const zone = getZone(timeZone);
  // Yes and No are left to the outline's own messages.
  const format = createFormatter(target, { locale, timeZone, yes: '', no: '' });
  const collator = new Intl.Collator(locale, { numeric: true });
  const goesByHeading = target.type === 'text' && (!target.special || !!choicesAt(target, locale));
  const keys = new Map<Key, unknown>();
  const met = new Map<unknown, { cell: unknown; value: Key }>();

  const headingOf = (key: SectionKey): string | undefined =>
    (met.has(key) && format(met.get(key)!.cell).trim()) || undefined;
  return {
    keyOf(cell) {
      const sent = read(cell);
      const value = sent == null ? undefined : valueType.read(sent, zone);
      if (value === undefined) return sent;
      if (!keys.has(value)) {
        keys.set(value, sent);
        met.set(sent, { cell, value });
      }
      return keys.get(value);
    },
    headingOf,
    compare(a, b) {
      if (goesByHeading) return collator.compare(headingOf(a) ?? '', headingOf(b) ?? '');
      const [first, second] = [met.get(a), met.get(b)];
      // What does not fit the field comes after what does.
      return first && second ? valueType.compare(first.value, second.value) : +!first - +!second;
    },
  };
}
