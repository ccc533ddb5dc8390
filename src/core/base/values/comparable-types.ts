import { compareDecimals, decimalText, floatText, parseDecimal } from './decimal.js';
import { valueTypes, type Key, type ScalarType, type ValueType } from './value-types.js';
import { UTC } from './zone.js';

const compareNative = (a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0);

/** By code point, as PostgreSQL's C collation. `<` would put emoji before U+E000 to U+FFFF. */
function compareText(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

function plainDigits(key: Key | undefined): string | undefined {
  const text = key?.toString();
  return text?.includes('e') ? decimalText(parseDecimal(text)!) : text;
}

/** Text and numbers are read alike in every zone. */
const keyOf = (type: ScalarType, value: unknown): Key | undefined => valueTypes[type].read(value, UTC);

const comparable = (
  type: ScalarType,
  compare: ValueType['compare'],
  text?: ValueType['text'],
): ValueType => ({
  ...valueTypes[type],
  compare,
  text,
});

/** Each type with its order, and with what text lookups see of it. */
export const comparableTypes: Record<ScalarType, ValueType> = {
  text: comparable('text', compareText, valueTypes.text.read as ValueType['text']),
  integer: comparable('integer', compareDecimals, (value) => plainDigits(keyOf('integer', value))),
  // The row's own spelling has the column's scale: "10.00" ends with "00".
  decimal: comparable('decimal', compareDecimals, (value) => {
    const key = keyOf('decimal', value);
    return key !== undefined && typeof value === 'string' ? value : plainDigits(key);
  }),
  float: comparable('float', compareNative, (value) => {
    const number = keyOf('float', value) as number | undefined;
    return number === undefined ? undefined : floatText(number);
  }),
  boolean: comparable('boolean', compareNative),
  date: comparable('date', compareNative),
  datetime: comparable('datetime', compareNative),
  time: comparable('time', compareNative),
};
