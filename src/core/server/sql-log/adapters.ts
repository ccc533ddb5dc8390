import { quote } from '../../base/text/quote.js';
import { writeParams, type LoggedQuery } from './queries.js';
import { scanSql } from './tokens.js';

const DRIZZLE_PARAMS = '-- params: ';

/** Parameters become text, so that the result survives `JSON.stringify` even where one is a bigint. */
function adapt<Entry>(
  library: string,
  entries: readonly Entry[],
  read: (entry: Entry) => [sql: unknown, params: unknown, time?: number],
): LoggedQuery[] {
  if (!Array.isArray(entries))
    throw new TypeError(`The ${library} log is ${quote(entries)}. It must be a list.`);
  return entries.map((entry: Entry, index) => {
    const [sql, params, time] = entry ? read(entry) : [];
    if (typeof sql === 'string') return { sql, params: writeParams(params), time };
    throw new TypeError(
      `Entry ${index + 1} of the ${library} log is ${quote(entry)}, which is not a ${library} query.`,
    );
  });
}

/** Reads the events of `prisma.$on('query')`. Their `params` are not always valid JSON, so they stay text. */
export function fromPrismaLog(
  events: readonly { query: string; params?: string; duration?: number }[],
): LoggedQuery[] {
  return adapt('Prisma', events, ({ query, params, duration }) => [query, params, duration]);
}

/** Reads the events of `knex.on('query')`. Knex measures nothing: add `time`, in milliseconds, if you do. */
export function fromKnexLog(
  events: readonly { sql: string; bindings?: unknown; time?: number }[],
): LoggedQuery[] {
  return adapt('Knex', events, ({ sql, bindings, time }) => [sql, bindings, time]);
}

function readDrizzleLine(line: string): [sql: string, params: string] {
  const text = line.replace(/^Query: /, '');
  let end = 0;
  // By token, since the marker may also be inside a string or a parameter.
  scanSql(text, (kind, token) => {
    const at = kind === 'comment' || kind === 'unclosed' ? token.indexOf(DRIZZLE_PARAMS) : -1;
    end += at < 0 ? token.length : at;
    return at >= 0;
  });
  return [text.slice(0, end).trimEnd(), text.slice(end + DRIZZLE_PARAMS.length)];
}

/** Reads the arguments of a Drizzle logger's `logQuery`, or the lines that its default logger writes. Neither has a time. */
export function fromDrizzleLog(
  entries: readonly (string | { query: string; params?: unknown })[],
): LoggedQuery[] {
  return adapt('Drizzle', entries, (entry) =>
    typeof entry === 'string' ? readDrizzleLine(entry) : [entry.query, entry.params],
  );
}
