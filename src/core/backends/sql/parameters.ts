import { coded } from '../../base/text/codes.js';
import { SpecError } from '../../spec/format/error.js';

export type SqlParam = string | boolean | (string | boolean)[];

export interface Parameters {
  values: SqlParam[];
  timeZone: string;
  /** Adds a value or a list of values of a PostgreSQL type, and returns the SQL that stands for it. */
  bind(value: SqlParam, type: string): string;
  /** What follows `AT TIME ZONE`. */
  bindZone(): string;
}

// The protocol allows 65,535, and the `postgres` driver stops two short.
const MOST_PARAMETERS = 65_533;

// A driver may pass a timestamp through a Date, which has no microseconds, and take a list of booleans for one
// boolean. It leaves the text of an array alone. A cast from text would do too, but is worked out for each row.
const SENT_AS_ARRAY_TEXT = ['timestamptz', 'boolean'];
const arrayText = (values: readonly (string | boolean)[]): string => `{${values.join()}}`;

// A driver cannot write a list of a type that it does not know, such as an app's enum.
const KNOWN_TO_DRIVERS = ['text', 'bigint', 'numeric', 'float8', 'date', 'time', 'inet', 'interval'];
const inQuotes = (value: string | boolean): string => `"${String(value).replace(/["\\]/g, '\\$&')}"`;

function listParam(values: (string | boolean)[], type: string): SqlParam {
  if (KNOWN_TO_DRIVERS.includes(type)) return values;
  return arrayText(SENT_AS_ARRAY_TEXT.includes(type) ? values : values.map(inQuotes));
}

/** PostgreSQL reads a short name such as CET as an abbreviation, which has no summer time. */
function zoneName(timeZone: string): string {
  if (timeZone === 'UTC' || timeZone.includes('/')) return timeZone;
  const name = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  // Some engines keep the short name. After a colon, it can only be a zone.
  return /^[a-z]+$/i.test(name) && name !== 'UTC' ? `:${name}` : name;
}

export function createParameters(firstParam: number, timeZone: string): Parameters {
  const values: SqlParam[] = [];
  let zone: string | undefined;

  function add(value: SqlParam, type: string): string {
    const number = firstParam - 1 + values.push(value);
    if (number > MOST_PARAMETERS)
      throw new SpecError(
        'The query has more than 65,533 parameters. Use "in" for many values of one field.',
        [],
        coded('too_complex'),
      );
    return `$${number}::${type}`;
  }

  return {
    values,
    timeZone,
    bind(value, type) {
      if (Array.isArray(value)) return add(listParam(value, type), `${type}[]`);
      return type === 'timestamptz' ? `(${add(arrayText([value]), `${type}[]`)})[1]` : add(value, type);
    },
    // As text, PostgreSQL would read an offset with the sign turned round.
    bindZone: () => (zone ??= add(zoneName(timeZone), /^[+-]/.test(timeZone) ? 'interval' : 'text')),
  };
}
