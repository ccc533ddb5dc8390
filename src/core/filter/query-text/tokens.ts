import type { Span } from './error.js';

/** One name of a path, without its quotes. */
export interface Segment extends Span {
  name: string;
}

export interface Token extends Span {
  kind: 'word' | 'string' | 'symbol' | 'end';
  /** A string's content, a symbol in its usual spelling, or a word as it was written. */
  text: string;
  /** Whether a quote in it is never closed. */
  isOpen?: boolean;
}

// Copied text brings zero-width spaces and direction marks with it.
const BLANK = String.raw`\s\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069`;
const SPACE = /* @__PURE__ */ new RegExp(`[${BLANK}]*`, 'y');
const BARE = /* @__PURE__ */ new RegExp(`[^${BLANK}()[\\],=<>!~≠≤≥"“”„«»\`]+`, 'y');
const SYMBOL = /[<>=!]=|!~|<>|[()[\],=<>!~≠≤≥]/y;
const SPELLINGS: Record<string, string> = { '==': '=', '<>': '!=', '≠': '!=', '≤': '<=', '≥': '>=' };
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Each opening quote, and what closes it. Inside straight quotes, curly ones are only text. */
// prettier-ignore
const CLOSERS: Record<string, string> = {
  '"': '"', "'": "'", '`': '`', '«': '»', '»': '«»',
  '“': '”“"', '”': '”“"', '„': '”“"', '‘': "’‘'", '’': "’‘'", '‚': "’‘'",
};

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

function readQuoted(text: string, start: number): Token {
  const closers = CLOSERS[text[start]!]!;
  let content = '';
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at]!;
    const next = text[at + 1] ?? '';
    const isApostrophe = closers.includes("'") && /\p{L}/u.test(next);
    if (closers.includes(char) && !isApostrophe) return { kind: 'string', text: content, start, end: at + 1 };
    const code = char === '\\' ? matchAt(/u[\da-fA-F]{4}/y, text, at + 1) : '';
    // Any other backslash stays, so that a pattern's \d needs no doubling.
    const isEscape = char === '\\' && (next === '\\' || next in CLOSERS || next in ESCAPES);
    if (code) content += String.fromCharCode(parseInt(code.slice(1), 16));
    else content += isEscape ? (ESCAPES[next] ?? next) : char;
    at += code.length || Number(isEscape);
  }
  return { kind: 'string', text: content, start, end: text.length, isOpen: true };
}

/** A word runs on through dots and `quoted names`, so that a whole path, number or date is one token. */
function readWord(text: string, start: number): Token {
  let end = start;
  let isOpen: boolean | undefined;
  for (let before = -1; end > before;) {
    before = end;
    if (text[end] === '`') ({ end, isOpen } = readQuoted(text, end));
    else end += matchAt(BARE, text, end).length;
  }
  return { kind: 'word', text: text.slice(start, end), start, end, isOpen };
}

/** The token at or after an offset. It never throws: faults are the parser's to name. */
export function tokenAt(text: string, from: number): Token {
  const start = from + matchAt(SPACE, text, from).length;
  if (start >= text.length) return { kind: 'end', text: '', start: text.length, end: text.length };
  const symbol = matchAt(SYMBOL, text, start);
  if (symbol) return { kind: 'symbol', text: SPELLINGS[symbol] ?? symbol, start, end: start + symbol.length };
  return text[start] !== '`' && text[start]! in CLOSERS ? readQuoted(text, start) : readWord(text, start);
}

export function* tokensOf(text: string): Generator<Token> {
  for (let token = tokenAt(text, 0); token.kind !== 'end'; token = tokenAt(text, token.end)) yield token;
}

/** A token read as a path. A string is one name. */
export function segmentsOf({ kind, text, start, end }: Token): Segment[] {
  if (kind === 'string') return [{ name: text, start, end }];
  const segments: Segment[] = [{ name: '', start, end: start }];
  for (let at = 0; at < text.length;) {
    const segment = segments.at(-1)!;
    if (text[at] === '.') {
      at++;
      segments.push({ name: '', start: start + at, end: start + at });
      continue;
    }
    const quoted = text[at] === '`' ? readQuoted(text, at) : undefined;
    segment.name += quoted ? quoted.text : text[at];
    at = quoted ? quoted.end : at + 1;
    segment.end = start + at;
  }
  return segments;
}

/** Text between quotes. What cannot be seen, or would not survive a text box, is escaped. */
export function writeQuoted(text: string, mark: '"' | '`'): string {
  const escaped = text.replace(/["`\\\p{Cc}\p{Cs}\p{Bidi_C}\u200b\u2060\ufffd]|[^\S ]/gu, (char) => {
    if (char === '"' || char === '`' || char === '\\')
      return char === mark || char === '\\' ? `\\${char}` : char;
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === char);
    return `\\${letter ?? `u${char.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  });
  return mark + escaped + mark;
}
