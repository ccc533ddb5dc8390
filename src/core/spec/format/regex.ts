const WORD = '\\p{L}\\p{N}_';
const WORD_START = `(?<![${WORD}])(?=[${WORD}])`;
const WORD_END = `(?<=[${WORD}])(?![${WORD}])`;

const ESCAPES: Record<string, string> = {
  A: '^',
  Z: '$',
  w: `[${WORD}]`,
  W: `[^${WORD}]`,
  m: WORD_START,
  M: WORD_END,
  y: `(?:${WORD_START}|${WORD_END})`,
  Y: `(?!${WORD_START}|${WORD_END})`,
};

const CLASSES: Record<string, string> = {
  '\\w': WORD,
  '[:word:]': WORD,
  '[:alpha:]': '\\p{L}',
  '[:alnum:]': '\\p{L}\\p{N}',
  '[:digit:]': '0-9',
  '[:xdigit:]': '0-9A-Fa-f',
  '[:upper:]': '\\p{Lu}',
  '[:lower:]': '\\p{Ll}',
  '[:space:]': '\\s',
  '[:blank:]': ' \\t',
  '[:punct:]': '\\p{P}\\p{S}',
  '[:cntrl:]': '\\p{Cc}',
};

const TOKEN = /\\[^]?|\[\^?\]?|\(\?(?:[:=!]|<[=!])?|\{\d+(?:,\d*)?\}|[^]/uy;
const CLASS_TOKEN = /\\[^]?|\[:\w+:\]|[^]/uy;

const literal = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;

function translateEscape(token: string): string {
  const letter = token.slice(1);
  if (/^[dDsSWfnrtuvx1-9]?$/.test(letter)) return token;
  if (!/[a-z\d]/i.test(letter)) return literal(letter);
  const advice = letter === 'b' ? '; a word boundary is \\y' : '';
  throw new SyntaxError(`${token} differs between PostgreSQL and JavaScript${advice}`);
}

function translateInClass(token: string): string {
  if (Object.hasOwn(CLASSES, token)) return CLASSES[token]!;
  if (token.startsWith('[:')) throw new SyntaxError(`${token} is not a supported class`);
  return token.startsWith('\\') ? translateEscape(token) : token;
}

function translateOutside(token: string): string {
  if (token.startsWith('\\')) return ESCAPES[token.slice(1)] ?? translateEscape(token);
  if (token === '(?') throw new SyntaxError('named groups and inline flags are not supported');
  // A bracket that opens or closes nothing stands for itself, as does a "]" first in a class.
  if (token === '{' || token === '}' || token === ']') return literal(token);
  return token.startsWith('[') ? token.replace(']', '\\]') : token;
}

/** A PostgreSQL pattern as a RegExp. Throws a SyntaxError where the two would not agree. */
export function toRegExp(pattern: string, ignoreCase: boolean): RegExp {
  let source = '';
  let inClass = false;
  for (let index = 0; index < pattern.length;) {
    const reader: RegExp = inClass ? CLASS_TOKEN : TOKEN;
    reader.lastIndex = index;
    const token: string = reader.exec(pattern)![0];
    source += inClass ? translateInClass(token) : translateOutside(token);
    inClass = inClass ? token !== ']' : token.startsWith('[');
    index += token.length;
  }
  return new RegExp(source, ignoreCase ? 'isu' : 'su');
}
