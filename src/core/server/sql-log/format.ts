import { tokenizeSql, type Token } from './tokens.js';

const CLAUSE =
  /^(?:SELECT|FROM|WHERE|GROUP|HAVING|WINDOW|ORDER|LIMIT|OFFSET|FETCH|FOR|UNION|INTERSECT|EXCEPT|INSERT|VALUES|UPDATE|SET|DELETE|RETURNING)$/;
const JOIN = /^(?:NATURAL|INNER|LEFT|RIGHT|FULL|CROSS|OUTER|JOIN)$/;
/** After these, a clause's word goes on with what came before: `DELETE FROM`, `FOR UPDATE`, `a = VALUES(a)`. */
const LEADS_ON = /^(?:DELETE|DISTINCT|FOR|DO|ON|=)$/;
/** Keeps the output in proportion to the input, however deep that is. */
const DEEPEST = 16;

interface Level {
  isQuery: boolean;
  indent: number;
  inBetween?: boolean;
}

function isWhole(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const { kind, text } of tokens) {
    if (text === '(' || text === '[') depth++;
    if (text === ')' || text === ']') depth--;
    if (kind === 'unclosed' || depth < 0) return false;
  }
  return depth === 0;
}

/** Puts each clause, column and condition on a line. Only white space changes, and broken SQL does not change at all. */
export function formatSql(sql: string): string {
  const tokens = tokenizeSql(sql);
  if (!isWhole(tokens)) return sql;
  const wordAt = (index: number): string => {
    const token = tokens[index];
    return token?.kind === 'keyword' ? token.text.toUpperCase() : token?.kind === 'symbol' ? token.text : '';
  };

  const outer: Level[] = [];
  let level: Level = { isQuery: true, indent: 0 };
  let out = '';
  let previous = '';
  let lineIndent = 0;
  let pendingBreak: number | undefined;

  tokens.forEach(({ kind, text }, index) => {
    if (kind === 'space') return;
    const word = wordAt(index);
    const next = wordAt(index + (tokens[index + 1]?.kind === 'space' ? 2 : 1));
    let indent = pendingBreak;
    pendingBreak = undefined;

    if (word === ')' || word === ']') {
      if (level.isQuery) indent = level.indent - 1;
      level = outer.pop()!;
    } else if (word === 'BETWEEN') {
      level.inBetween = true;
    } else if (word === 'AND' || word === 'OR') {
      if (!level.inBetween) indent = level.indent + 1;
      level.inBetween = false;
    } else if (level.isQuery) {
      const startsClause = CLAUSE.test(word)
        ? !LEADS_ON.test(previous)
        : word === 'ON' && next === 'CONFLICT';
      // LEFT and RIGHT are functions too.
      const startsJoin = JOIN.test(word) && !JOIN.test(previous) && (word === 'JOIN' || next !== '(');
      if (startsClause || startsJoin) indent = level.indent;
    }

    if (out && indent !== undefined) {
      lineIndent = indent;
      out += `\n${'  '.repeat(Math.min(indent, DEEPEST))}`;
    } else if (out && tokens[index - 1]?.kind === 'space') out += ' ';
    out += text;

    if (word === '(' || word === '[') {
      const isQuery = next === 'SELECT' || next === 'WITH';
      outer.push(level);
      level = { isQuery, indent: isQuery ? lineIndent + 1 : lineIndent };
      if (isQuery) pendingBreak = level.indent;
    } else if (word === ',' && level.isQuery) pendingBreak = level.indent + 1;
    else if (word === ';' || text.startsWith('--')) pendingBreak = level.indent;
    previous = word;
  });
  return out;
}
