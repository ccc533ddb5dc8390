import { dateParts, type DatePart } from './date-parts.js';
import { readInstant, wallDay, wallTime } from './iso.js';
import { partValues } from './part-values.js';
import { valueTypes, type ScalarType } from './value-types.js';
import type { Zone } from './zone.js';

/** Reads one part of the values of a date, time or datetime field. */
export function partReader(
  type: ScalarType,
  part: DatePart,
  zone: Zone,
): (value: unknown) => number | undefined {
  const { of } = dateParts[part];
  const get = partValues[part];
  const half = of === 'date' ? wallDay : wallTime;
  if (type === 'datetime') {
    return (value) => {
      const instant = readInstant(value, zone);
      return instant && get(half(instant, zone));
    };
  }
  return (value) => {
    const key = valueTypes[type].read(value, zone);
    return typeof key === 'number' ? get(key) : undefined;
  };
}
