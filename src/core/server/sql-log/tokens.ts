/** `unclosed` is a string, a quoted name or a comment that never ends. */
export type TokenKind =
  'space' | 'comment' | 'string' | 'number' | 'parameter' | 'keyword' | 'name' | 'symbol' | 'unclosed';

export interface Token {
  kind: TokenKind;
  text: string;
}

const KEYWORDS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `ALL ALTER AND ANY ARRAY AS ASC BEGIN BETWEEN BY CASE CAST COLLATE COMMIT CONFLICT CREATE CROSS DEFAULT
DELETE DESC DISTINCT DO DROP ELSE END ESCAPE EXCEPT EXISTS EXPLAIN FALSE FETCH FILTER FOR FROM FULL GROUP HAVING ILIKE IN
INNER INSERT INTERSECT INTERVAL INTO IS JOIN LATERAL LEFT LIKE LIMIT NATURAL NOT NOTHING NULL NULLS OFFSET ON OR ORDER
OUTER OVER PARTITION RECURSIVE RELEASE RETURNING RIGHT ROLLBACK SAVEPOINT SELECT SET TABLE THEN TRUE UNION UPDATE USING
VALUES WHEN WHERE WINDOW WITH`.split(/\s/),
);

const SPACE = /\s+/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_$]*/uy;
// A dotted path is one token, which makes a third as many of an ORM's SQL.
const QUOTED_NAME = /"[^"]*"(?:\.?"[^"]*")*|`[^`]*`(?:\.?`[^`]*`)*/y;
const STRING = /[bnx]?(?:'[^']*')+/iy;
const ESCAPED_STRING = /[benx]?(?:'[^'\\]*(?:\\[^][^'\\]*)*')+/iy;
const DOLLAR_STRING = /(\$(?:[a-z_]\w*)?\$)[^]*?\1/iy;
const NUMBER = /0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const PARAMETER = /\$\d+|\?\d*|%(?:\(\w+\))?s\b|[:@]\w+/y;
const COMMENT = /--.*|\/\*[^]*?\*\//y;
const OPENING = /["`']|\/\*|\$(?:[a-z_]\w*)?\$/iy;
const SYMBOL = /::|[<>!]=|<>|\|\||[^]/uy;

const isVisibleAscii = (code: number): boolean => code > 32 && code < 127;

/**
 * Calls `visit` for each token of any text, until it returns true. The tokens add up to the text.
 * A backslash escapes in `E'…'`, and in every string after a name in backticks, which is taken for MySQL.
 */
export function scanSql(sql: string, visit: (kind: TokenKind, text: string) => boolean | void): void {
  let start = 0;
  let end = 0;
  let isMySql = false;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = start;
    if (!pattern.test(sql)) return false;
    end = pattern.lastIndex;
    return true;
  };

  const next = (): TokenKind => {
    const first = sql[start]!;
    // The commonest tokens need no pattern.
    end = start + 1;
    if (first === ' ' && isVisibleAscii(sql.charCodeAt(end))) return 'space';
    if (first === ',' || first === '(' || first === ')' || first === '=') return 'symbol';
    if (first === '"' || first === '`') {
      isMySql ||= first === '`';
      if (take(QUOTED_NAME)) return 'name';
    }
    if (take(SPACE)) return 'space';
    const mayBeString = first === "'" || sql[start + 1] === "'";
    if (mayBeString && take(isMySql || first === 'E' || first === 'e' ? ESCAPED_STRING : STRING))
      return 'string';
    if (take(WORD)) {
      const isKeyword = sql[start - 1] !== '.' && KEYWORDS.has(sql.slice(start, end).toUpperCase());
      return isKeyword ? 'keyword' : 'name';
    }
    if (take(NUMBER)) return 'number';
    if (take(PARAMETER)) return 'parameter';
    if (take(COMMENT)) return 'comment';
    if (take(DOLLAR_STRING)) return 'string';
    if (take(OPENING)) {
      end = sql.length;
      return 'unclosed';
    }
    take(SYMBOL);
    return 'symbol';
  };

  for (; start < sql.length; start = end) {
    const kind = next();
    if (visit(kind, sql.slice(start, end))) return;
  }
}

export function tokenizeSql(sql: string): Token[] {
  const tokens: Token[] = [];
  scanSql(sql, (kind, text) => void tokens.push({ kind, text }));
  return tokens;
}
