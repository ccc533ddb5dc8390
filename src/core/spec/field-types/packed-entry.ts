import { readNumber, writeNumber } from '../../base/values/typed-number.js';
import type { PackedField, Subfield } from '../schema/types.js';
import { bitsOf, pack, readPacked, unpack } from './packing.js';

/** A packed value as one text for each subfield. */
export function packedTexts(field: PackedField, value: unknown, locale: string): string[] {
  const whole = readPacked(bitsOf(field), value);
  const values = whole === undefined ? {} : unpack(field, whole);
  return field.subfields.map(({ name }) => writeNumber(values[name] ?? '', locale));
}

/** Packs what was typed, or names the first subfield that cannot be. All blank is no value. */
export function readPackedTexts(
  field: PackedField,
  texts: readonly string[],
  locale: string,
): { value: number | string | undefined } | { bad: Subfield } {
  if (texts.every((text) => !text.trim())) return { value: undefined };
  const values: [string, number | string][] = [];
  for (const [i, subfield] of field.subfields.entries()) {
    const reading = readNumber(texts[i]!.trim() || '0', locale);
    if (!('value' in reading)) return { bad: subfield };
    values.push([subfield.name, reading.value]);
    try {
      pack(field, { [subfield.name]: reading.value });
    } catch {
      return { bad: subfield };
    }
  }
  return { value: pack(field, Object.fromEntries(values)) };
}
