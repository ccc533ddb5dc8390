export interface FoldOptions {
  /** @default true */
  ignoreCase?: boolean;
  /** Also folds vowel points, ligatures, full-width forms, letters such as ß and ø, and curly quotes. @default true */
  ignoreAccents?: boolean;
}

/** Where folding changed the length: `from` to `to` in the original became `start` to `end`. */
export type OnResize = (from: number, to: number, start: number, end: number) => void;

// All that needs more than ASCII lower-casing: white space but a lone space, or a character with its marks.
const SPECIAL = /\s{2,}|[^\S ]|\S[\p{M}\u1160-\u11ff\uff9e\uff9f]+|[^\p{ASCII}]/uy;

// Much quicker to scan for. Each of the above begins at the end of one of these, or just before.
const SIGN_OF_SPECIAL = /[^ -~]| {2}/g;

export const foldsByCaseAlone = (text: string): boolean => !/[^ -~]| {2}/.test(text);

function specialAt(text: string, at: number): string | undefined {
  SPECIAL.lastIndex = at;
  return SPECIAL.test(text) ? text.slice(at, SPECIAL.lastIndex) : undefined;
}

// Accents, vowel points and invisible hints. The breve of й and the stroke of ≠ make other signs, and stay.
const ACCENTS =
  /(?<![иИ])\u0306|(?!\u0306|\u0338)(?=\p{Mn})[\xff-\u06ff\u1aa0-\u1aff\u1d00-\u1dff\ufdff-\ufe2f]|[\u00ad\u0640\u200b\u200e\u200f\u2060]/gu;

// Letters that Unicode does not take apart, each before its plain spelling.
const PLAIN = new Map(
  "ßss ẞSS æae ÆAE œoe ŒOE øo ØO łl ŁL đd ĐD ðd ÐD þth ÞTH ħh ĦH ıi ‘' ’' ʼ' “\" ”\""
    .split(' ')
    .map((pair) => [pair[0], pair.slice(1)]),
);

function foldOne(special: string, ignoreCase: boolean, ignoreAccents: boolean): string {
  if (!special.trim()) return ' ';
  const plain = ignoreAccents
    ? special
        .normalize('NFKD')
        .replace(ACCENTS, '')
        .replace(/./g, (letter) => PLAIN.get(letter) ?? letter)
    : special;
  // A Greek word's last sigma is the same letter as any other.
  return (ignoreCase ? plain.toLowerCase().replaceAll('ς', 'σ') : plain).normalize('NFC');
}

const caches: Map<string, string>[] = [];

/** Text as a search compares it. Any run of white space becomes one space. */
export function fold(
  text: string,
  { ignoreCase = true, ignoreAccents = true }: FoldOptions = {},
  onResize?: OnResize,
): string {
  const cache = (caches[Number(ignoreCase) * 2 + Number(ignoreAccents)] ??= new Map());
  if (cache.size > 50_000) cache.clear();
  let folded = '';
  let done = 0;
  for (SIGN_OF_SPECIAL.lastIndex = 0; SIGN_OF_SPECIAL.test(text);) {
    let at = Math.max(SIGN_OF_SPECIAL.lastIndex - 2, done);
    const special =
      specialAt(text, at) ?? (at < SIGN_OF_SPECIAL.lastIndex - 1 ? specialAt(text, ++at) : undefined);
    if (!special) continue;
    if (!cache.has(special)) cache.set(special, foldOne(special, ignoreCase, ignoreAccents));
    const plain = cache.get(special)!;
    folded += text.slice(done, at) + plain;
    SIGN_OF_SPECIAL.lastIndex = done = at + special.length;
    if (plain.length !== special.length) onResize?.(at, done, folded.length - plain.length, folded.length);
  }
  folded += text.slice(done);
  return ignoreCase ? folded.toLowerCase() : folded;
}
