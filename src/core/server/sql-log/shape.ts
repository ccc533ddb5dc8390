import { scanSql } from './tokens.js';

const LITERAL = '?';
const LITERAL_WORD = /^(?:NULL|TRUE|FALSE|DEFAULT)$/;

/** What is inside one pair of brackets. Positions are indexes into the words written so far. */
interface Level {
  start: number;
  /** The shapes met so far, if this is the list of an `IN` or an `ARRAY`. */
  items?: Set<string>;
  itemStart: number;
  /** The shapes met so far in the `VALUES` that this is a row of. */
  rowOf?: Set<string>;
  lastRow?: { end: number; rows: Set<string> };
}

/** The same text for queries that differ only in literals, in the length of a list, or in spacing and comments. */
export function shapeOf(sql: string): string {
  const words: string[] = [];
  const outer: Level[] = [];
  let level: Level = { start: 0, itemStart: 0 };
  let followsValue = false;
  let signAt = -1;

  const dropRepeat = (seen: Set<string> | undefined, start: number): void => {
    if (!seen) return;
    const shape = words.slice(start).join(' ');
    // The comma before it goes too.
    if (seen.has(shape)) words.length = start - 1;
    seen.add(shape);
  };

  scanSql(sql, (kind, text) => {
    if (kind === 'space' || kind === 'comment') return;
    const last = words[words.length - 1];
    const word = kind === 'keyword' ? text.toUpperCase() : text;
    const isLiteral =
      kind === 'keyword'
        ? LITERAL_WORD.test(word) && last !== 'IS' && last !== 'NOT'
        : kind === 'string' || kind === 'number' || kind === 'parameter';

    if (isLiteral) {
      if (signAt === words.length) words.pop();
      words.push(LITERAL);
    } else if (last === '::' && words.at(-2) === LITERAL) {
      // Drivers write a date as '…'::date and a null bare, so the cast is part of the literal.
      words.pop();
    } else if (word === ',') {
      dropRepeat(level.items, level.itemStart);
      level.itemStart = words.push(word);
    } else if (word === '(' || word === '[') {
      const start = words.length;
      const earlierRows = last === ',' && level.lastRow?.end === start - 1 ? level.lastRow.rows : undefined;
      outer.push(level);
      level = {
        start,
        itemStart: words.push(word),
        items: last === 'IN' || last === 'ARRAY' ? new Set() : undefined,
        rowOf: last === 'VALUES' ? new Set() : earlierRows,
      };
    } else if ((word === ')' || word === ']') && outer.length > 0) {
      const { start, items, itemStart, rowOf } = level;
      dropRepeat(items, itemStart);
      words.push(word);
      dropRepeat(rowOf, start);
      level = outer.pop()!;
      if (rowOf) level.lastRow = { end: words.length, rows: rowOf };
    } else {
      if (word === 'SELECT') level.items = undefined;
      words.push(word);
    }

    signAt = !followsValue && (word === '-' || word === '+') ? words.length : -1;
    followsValue = isLiteral || kind === 'name' || word === ')' || word === ']' || word === 'END';
  });
  return words.join(' ');
}
