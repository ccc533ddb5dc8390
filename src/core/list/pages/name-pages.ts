import { toGetter, type Accessor } from '../../base/data/accessor.js';
import { requireCount } from '../../base/data/require-count.js';
import { BLANK, DIGITS, getAlphabet, type Alphabet } from '../../base/text/alphabet.js';

export interface LetterRange {
  /** `A`, `B–R`, `0–9`, `#` for symbols, or `–` for blanks. */
  label: string;
  /** Its value in a URL: the first letter, or `-` for blanks. */
  key: string;
  /** `0` for digits, `#` for symbols, and empty for blanks. */
  startLetter: string;
  endLetter: string;
  count: number;
}

export interface NamePage<Item> extends LetterRange {
  items: Item[];
}

export interface NamePagesOptions<Item> {
  /** The name to file each item under. */
  on: Accessor<Item>;
  /** The size that pages aim for. A letter is never split. */
  perPage: number;
  /** @default 'en' */
  locale?: string;
}

function toRange(letters: readonly string[], count: number): LetterRange {
  const startLetter = letters[0]!;
  const endLetter = startLetter === DIGITS ? '9' : letters.at(-1)!;
  const label = startLetter === endLetter ? startLetter || '–' : `${startLetter}–${endLetter}`;
  return { label, key: startLetter || '-', startLetter, endLetter, count };
}

/** Files entries under letters, and cuts each script's alphabet into ranges of about `perPage`. */
export function cutIntoRanges<Entry>(
  entries: Iterable<Entry>,
  {
    nameOf,
    sizeOf,
    perPage,
    alphabet,
  }: { nameOf(entry: Entry): string; sizeOf(entry: Entry): number; perPage: number; alphabet: Alphabet },
): [LetterRange, Entry[]][] {
  requireCount('perPage', perPage, 1);
  const filed = new Map<string, Entry[]>();
  for (const entry of entries) {
    const letter = alphabet.letterOf(nameOf(entry));
    if (!filed.has(letter)) filed.set(letter, []);
    filed.get(letter)!.push(entry);
  }
  const letters = new Set(
    [...filed.keys()].flatMap((letter) => [letter, ...(alphabet.scriptOf(letter)?.letters ?? [])]),
  );

  const runs: { letters: string[]; count: number }[] = [];
  for (const letter of [...letters].sort(alphabet.compare)) {
    const count = filed.get(letter)?.reduce((sum, entry) => sum + sizeOf(entry), 0) ?? 0;
    const run = runs.at(-1);
    const script = alphabet.scriptOf(letter);
    const isSameScript = run && script && script === alphabet.scriptOf(run.letters[0]!);
    if (
      isSameScript &&
      (!run.count || Math.abs(run.count + count - perPage) <= Math.abs(run.count - perPage))
    ) {
      run.letters.push(letter);
      run.count += count;
    } else runs.push({ letters: [letter], count });
  }
  return runs.map((run) => [
    toRange(run.letters, run.count),
    run.letters.flatMap((letter) => filed.get(letter) ?? []),
  ]);
}

/** Pages by first letter, such as A, B–R, S–T and U–Z, with their items in the locale's order. */
export function namePages<Item>(
  items: Iterable<Item>,
  { on, perPage, locale = 'en' }: NamePagesOptions<Item>,
): NamePage<Item>[] {
  const get = toGetter(on);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const named = Array.from(items, (item) => ({ item, name: String(get(item) ?? BLANK).trim() }));
  const options = {
    nameOf: (entry: (typeof named)[number]) => entry.name,
    sizeOf: () => 1,
    perPage,
    alphabet: getAlphabet(locale),
  };
  return cutIntoRanges(named, options).map(([range, entries]) => ({
    ...range,
    items: entries.sort((a, b) => compare(a.name, b.name)).map((entry) => entry.item),
  }));
}

/** The page that holds a letter now, whichever page it began when the link was made. Failing that, the first. */
export function pageOfLetter<Range extends LetterRange>(
  pages: readonly Range[],
  key: string | null | undefined,
  locale: string,
): Range | undefined {
  const { letterOf, compare } = getAlphabet(locale);
  const letter = key && letterOf(key);
  const holds = ({ startLetter, endLetter }: Range): boolean =>
    Boolean(letter) &&
    compare(startLetter, letter!) <= 0 &&
    compare(letter!, startLetter === DIGITS ? DIGITS : endLetter) <= 0;
  return pages.find((page) => page.key === key) ?? pages.find(holds) ?? pages[0];
}
