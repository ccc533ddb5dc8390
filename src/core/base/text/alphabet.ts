/** What text that starts with no letter is filed under. */
export const DIGITS = '0';
export const SYMBOLS = '#';
export const BLANK = '';

/** An index's letters for one script. Where the locale has no alphabet for it, `letters` is empty. */
export interface Script {
  pattern: RegExp;
  letters: readonly string[];
}

export interface Alphabet {
  /** The letter that text is filed under: É is under E in English. Or `DIGITS`, `SYMBOLS` or `BLANK`. */
  letterOf(text: string): string;
  scriptOf(letter: string): Script | undefined;
  /** Orders letters: the locale's script, other scripts, digits, symbols, blanks. */
  compare(a: string, b: string): number;
}

const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

// Letters in some languages, and only accented letters or pairs in others. The collator knows which.
const MAYBE_LATIN = 'ÅÄÖÆØÜÕÑÇĞİŞÁÉÍÓÚÝĄĆČĐĘĖŁŃŘŚŠŹŻŽĂÂÎȘȚÊÔƠƯĢĶĻŅËĊĠĦĈĜĤĴŜŬ';
const MAYBE_PAIRS = 'CH CS DD DH DZ DZS DŽ FF GJ GY LJ LL LY NG NJ NY PH RH RR SH SZ TH TY XH ZH ZS';

// What it cannot tell: which of Æ and Ä names their shared place, and whether Ð and Þ are in use.
const EXTRA_LATIN: Record<string, string> = { da: 'ÆØ', nb: 'ÆØ', nn: 'ÆØ', no: 'ÆØ', fo: 'ÐÆØ', is: 'ÐÞÆÖ' };

const CYRILLIC: Record<string, string> = {
  ru: 'АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ',
  uk: 'АБВГҐДЕЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЬЮЯ',
  be: 'АБВГДЕЖЗІЙКЛМНОПРСТУЎФХЦЧШЫЬЭЮЯ',
  sr: 'АБВГДЂЕЖЗИЈКЛЉМНЊОПРСТЋУФХЦЧЏШ',
  mk: 'АБВГДЃЕЖЗЅИЈКЛЉМНЊОПРСТЌУФХЦЧЏШ',
};

function latinLetters(language: string, { compare }: Intl.Collator): string[] {
  const root = new Intl.Collator('en', { sensitivity: 'base' }).compare;
  // U+FFFF sorts after everything, so this is "falls among the words that start with the letter".
  const isUnder = (by: typeof compare, text: string, letter: string): boolean =>
    by(text, letter) >= 0 && by(text, `${letter}\uffff`) <= 0;
  const letters = [...LATIN, ...(EXTRA_LATIN[language] ?? '')];
  for (const maybe of [...MAYBE_LATIN, ...MAYBE_PAIRS.split(' ')]) {
    const isMoved = [...LATIN].some((letter) => isUnder(root, maybe, letter));
    if (isMoved && !letters.some((letter) => isUnder(compare, maybe, letter))) letters.push(maybe);
  }
  return letters;
}

function scriptsOf(locale: string, collator: Intl.Collator): Script[] {
  const { language, script: own = 'Latn' } = new Intl.Locale(locale).maximize();
  const table: [codes: string, pattern: RegExp, letters: Iterable<string>][] = [
    ['Latn', /\p{sc=Latn}/u, latinLetters(language, collator)],
    ['Grek', /\p{sc=Grek}/u, 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ'],
    ['Cyrl', /\p{sc=Cyrl}/u, CYRILLIC[language] ?? CYRILLIC.ru!],
    ['Hebr', /\p{sc=Hebr}/u, 'אבגדהוזחטיכלמנסעפצקרשת'],
    [
      'Arab',
      /\p{sc=Arab}/u,
      language === 'fa' ? 'آابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی' : 'ابتثجحخدذرزسشصضطظعغفقكلمنهوي',
    ],
    ['Kore', /\p{sc=Hang}/u, 'ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ'],
    ['Jpan', /[\p{sc=Hira}\p{sc=Kana}]/u, 'あかさたなはまやらわ'],
    ['Hans Hant', /\p{sc=Hani}/u, ''],
    [own, /\p{L}/u, ''],
  ];
  const scripts = table.map(([, pattern, letters]) => ({
    pattern,
    letters: [...letters].sort(collator.compare),
  }));
  const first = scripts.splice(
    table.findIndex(([codes]) => codes.includes(own)),
    1,
  );
  return [...first, ...scripts];
}

function createAlphabet(locale: string): Alphabet {
  const collator = new Intl.Collator(locale, { sensitivity: 'base' });
  const scripts = scriptsOf(locale, collator);
  // The pattern for any letter is tried last, wherever its script is listed.
  const byPattern = [...scripts].sort(
    (a, b) => Number(a.pattern.source === '\\p{L}') - Number(b.pattern.source === '\\p{L}'),
  );
  const scriptOf = (letter: string): Script | undefined =>
    /^\p{L}/u.test(letter) ? byPattern.find(({ pattern }) => pattern.test(letter)) : undefined;

  function file(start: string): string {
    const [first] = start;
    if (!first) return BLANK;
    const letters = scriptOf(first)?.letters;
    if (!letters) return /\p{Nd}/u.test(first) ? DIGITS : SYMBOLS;
    if (!letters.length) return [...first.toUpperCase()][0]!;
    return letters.findLast((letter) => collator.compare(letter, start) <= 0) ?? letters[0]!;
  }

  function rank(letter: string): number {
    const script = scriptOf(letter);
    return script ? scripts.indexOf(script) : scripts.length + [DIGITS, SYMBOLS, BLANK].indexOf(letter);
  }

  const filed = new Map<string, string>();
  return {
    scriptOf,
    compare: (a, b) => rank(a) - rank(b) || collator.compare(a, b) || (a < b ? -1 : Number(a > b)),
    letterOf(text) {
      // Three units hold the longest letter, and any one with its accents.
      const start = text.replace(/^[\s\p{Cf}]+/u, '').slice(0, 3);
      if (filed.size > 100_000) filed.clear();
      if (!filed.has(start)) filed.set(start, file(start.normalize('NFKC').trimStart() || start));
      return filed.get(start)!;
    },
  };
}

const alphabets = new Map<string, Alphabet>();

export function getAlphabet(locale: string): Alphabet {
  if (!alphabets.has(locale)) alphabets.set(locale, createAlphabet(locale));
  return alphabets.get(locale)!;
}
