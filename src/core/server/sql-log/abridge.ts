import { scanSql, type Token } from './tokens.js';

const LONGEST = 280;
const LONGEST_COLUMNS = 60;
const ELLIPSIS: Token = { kind: 'comment', text: '…' };

const lengthOf = (tokens: readonly Token[]): number => tokens.reduce((sum, { text }) => sum + text.length, 0);

/** The start of a long text and an ellipsis, with no half character between them. */
export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** A few lines of a query. A long list of columns gives way to what tells queries apart: the table and the conditions. */
export function abridgeSql(sql: string): Token[] {
  const tokens: Token[] = [];
  let length = 0;
  let depth = 0;
  let inColumns = false;
  let firstComma: number | undefined;

  scanSql(sql, (kind, text) => {
    if (text === '(') depth++;
    if (text === ')') depth--;
    const word = kind === 'keyword' && depth === 0 ? text.toUpperCase() : '';
    if (word === 'SELECT') inColumns = true;
    if (inColumns && depth === 0 && text === ',') firstComma ??= tokens.length;
    if (word === 'FROM' && inColumns) {
      if (firstComma !== undefined && lengthOf(tokens.slice(firstComma)) > LONGEST_COLUMNS) {
        const space: Token = { kind: 'space', text: ' ' };
        tokens.splice(firstComma + 1, Infinity, space, ELLIPSIS, space);
        length = lengthOf(tokens);
      }
      inColumns = false;
      firstComma = undefined;
    }
    tokens.push({ kind, text });
    length += text.length;
    return length > LONGEST && !inColumns;
  });

  let room = LONGEST;
  for (const [index, { kind, text }] of tokens.entries()) {
    if (text.length > room) return [...tokens.slice(0, index), { kind, text: shorten(text, room) }];
    room -= text.length;
  }
  return tokens;
}
