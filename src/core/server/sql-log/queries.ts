import { quote } from '../../base/text/quote.js';
import { readPlace, type Callers } from './callers.js';

/** One entry of a log, such as Django's `connection.queries`. */
export interface LoggedQuery extends Callers {
  /** Django logs null for a query that failed before it was sent. */
  sql: string | null;
  /** A number is milliseconds. A string is Django's, in seconds. */
  time?: number | string | null;
  /** The database that it ran on. */
  alias?: string | null;
  /** The values of its placeholders. A string is shown as it is, and anything else as JSON. */
  params?: unknown;
}

/** An entry of a log, once read. */
export interface SqlQuery extends Callers {
  /** Its place in the log, from 1. */
  number: number;
  /** The statement, without the "3 times:" of an `executemany`. */
  sql: string;
  timeMs: number | undefined;
  alias: string | undefined;
  params: string | undefined;
  /** How many times an `executemany` ran it; null where Django could not count. */
  times: number | null | undefined;
}

const EXECUTE_MANY = /^(\d+|\?) times: /;

/** To the nanosecond, which takes away the noise of binary fractions. */
export const roundMs = (ms: number): number => Math.round(ms * 1e6) / 1e6;

function readTime(time: unknown): number | undefined {
  const ms = typeof time === 'string' && time.trim() ? roundMs(Number(time) * 1000) : time;
  return typeof ms === 'number' && ms >= 0 && ms < Infinity ? ms : undefined;
}

export function writeParams(params: unknown): string | undefined {
  if (params === undefined || params === null) return undefined;
  try {
    const text =
      typeof params === 'string'
        ? params
        : JSON.stringify(params, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
    return text === '' || text === '[]' || text === '{}' ? undefined : text;
  } catch {
    return quote(params);
  }
}

export function readQueries(log: readonly LoggedQuery[]): SqlQuery[] {
  if (!Array.isArray(log))
    throw new TypeError(`The queries are ${quote(log)}. They must be a list of { sql, time }.`);
  return Array.from(log, (entry: LoggedQuery | undefined, index) => {
    if (typeof entry?.sql !== 'string' && entry?.sql !== null) {
      throw new TypeError(
        `Query ${index + 1} is ${quote(entry)}. It must be { sql, time }; other logs need an adapter, such as fromPrismaLog.`,
      );
    }
    const text = entry.sql ?? '';
    const many = EXECUTE_MANY.exec(text);
    return {
      number: index + 1,
      sql: many ? text.slice(many[0].length) : text,
      timeMs: readTime(entry.time),
      alias: entry.alias ? String(entry.alias) : undefined,
      params: writeParams(entry.params),
      caller: readPlace(entry.caller),
      via: readPlace(entry.via),
      times: many ? (many[1] === '?' ? null : Number(many[1])) : undefined,
    };
  });
}
