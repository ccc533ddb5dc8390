import { comparableTypes } from '../../base/values/comparable-types.js';
import { writeNumber } from '../../base/values/typed-number.js';
import { labelOf } from '../schema/labels.js';
import type { FieldType } from '../schema/special.js';
import type { PackedField, Subfield } from '../schema/types.js';
import { bitsOf, readPacked, unpack } from './packing.js';

export const subfieldLabel = ({ name, label }: Subfield): string =>
  labelOf({ name, field: { type: 'decimal', label } });

export const packed: FieldType<PackedField> = {
  name: 'packed',
  bind(field) {
    const bits = bitsOf(field);
    return {
      ...comparableTypes.integer,
      base: 'integer',
      // The order of packed integers means nothing, beyond the first subfield.
      lookups: ['exact', 'in', 'isnull'],
      expects: `a whole number of up to ${bits} bits`,
      accepts: (value) => readPacked(bits, value) !== undefined,
      show(value, locale) {
        const whole = readPacked(bits, value);
        if (whole === undefined) return String(value);
        const values = unpack(field, whole);
        return field.subfields
          .map((subfield) => `${subfieldLabel(subfield)} ${writeNumber(values[subfield.name]!, locale)}`)
          .join(' · ');
      },
    };
  },
};
