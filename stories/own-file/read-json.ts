import { listOf, tableOf, type Table } from './table';

const isRow = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A whole number that a double would round, such as a long id, is kept as its digits. */
function parseExactly(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  const isTooLong = (token: string): boolean => /^-?\d+$/.test(token) && !Number.isSafeInteger(+token);
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (isTooLong(token) ? `"${token}"` : token)));
}

/** JSON, or JSON Lines as a list. */
function parseAll(text: string): unknown {
  try {
    return parseExactly(text);
  } catch (whole) {
    const values: unknown[] = [];
    for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
      try {
        if (line.trim()) values.push(parseExactly(line));
      } catch (cause) {
        const [what, reason] = values.length ? [`Line ${at + 1}`, cause] : ['This file', whole];
        throw new Error(`${what} is not valid JSON: ${(reason as Error).message}`, { cause });
      }
    }
    return values;
  }
}

/** Every member of an object and of the objects in it, by path. */
const membersOf = (holder: object, prefix = ''): [path: string, value: unknown][] =>
  Object.entries(holder).flatMap(([name, value]) =>
    isRow(value) ? membersOf(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );

/** The longest list of rows in a wrapper such as `{ "count": 2, "results": […] }`. */
function unwrap(wrapper: object, notes: string[]): unknown[] {
  const members = membersOf(wrapper);
  const [longest] = members
    .filter((member): member is [string, unknown[]] => Array.isArray(member[1]))
    .filter(([, list]) => list.every((each) => typeof each === 'object'))
    .sort(([, a], [, b]) => b.length - a.length);
  if (!longest) throw new Error('This JSON has no list of rows. It should look like [{"name": "Ada"}, …].');
  const others = members.filter((member) => member !== longest).map(([path]) => `"${path}"`);
  if (others.length)
    notes.push(`The rows are those of "${longest[0]}". Left out: ${listOf('the key', others)}.`);
  return longest[1];
}

export function readJson(text: string, hasHeader: boolean): Table {
  const notes: string[] = [];
  const value = parseAll(text);
  const list: unknown[] = Array.isArray(value) ? value : unwrap(Object(value), notes);
  if (list.length && list.every(Array.isArray)) {
    const table = tableOf(
      list.map((cells, at) => ({ number: at + 1, cells })),
      hasHeader,
    );
    return { ...table, notes: [...notes, ...table.notes] };
  }
  const stray = list.findIndex((each) => !isRow(each));
  if (stray >= 0) {
    const shown = JSON.stringify(list[stray]).slice(0, 40);
    throw new Error(
      `Item ${stray + 1} of the list is ${shown}. Each should be an object, such as {"name": "Ada"}.`,
    );
  }
  const rows = list as object[];
  return { rows, columns: [...new Set(rows.flatMap(Object.keys))], notes };
}
