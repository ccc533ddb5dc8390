import { asciiDigits } from '../../base/text/ascii-digits.js';
import { marksOf, readNumber } from '../../base/values/typed-number.js';
import { isNumeric } from '../../base/values/value-types.js';
import type { Scalar } from '../../spec/format/types.js';
import { isQuestion, isRejected, typingOf, type Entry } from './entry.js';
import { ask, readWrittenEntries, type EntryContext } from './written-entry.js';

// Those that are least likely to be inside a value come first.
const SEPARATORS = [/[;；、،]/, /[,，]\s/, / /, /[,，\s]/];

// Whole numbers with one kind of mark between them. No number in a list begins with a zero, as `000` does.
const MAY_BE_SEVERAL = /^-?[1-9]\d*([,， ])[1-9]\d*(?:\1[1-9]\d*)*$/;

const areValues = (entries: readonly Entry[]): entries is Scalar[] => !entries.some(isRejected);

/** A list copied from code has brackets, and each line of one may end in a comma. */
const bare = (cell: string): string =>
  asciiDigits(cell)
    .replace(/^[([](.*)[)\]]$/, '$1')
    .replace(/[,;]$/, '');

/** The values in a cell that cannot be one value, where every one of them can be read. */
function partsOf(cell: string, context: EntryContext): string[] {
  const text = bare(cell);
  const isNumber = isNumeric(context.type);
  // 1,5 is not whole, but is more likely one wrong number than two right ones.
  if (isNumber && ('value' in readNumber(cell, context.locale) || /^-?\d+,\d+$/.test(cell))) return [cell];
  for (const separator of SEPARATORS) {
    const parts = text.split(separator).flatMap((part) => part.trim() || []);
    const isCutNumber =
      isNumber && separator.test(' ') && parts.some((part) => /^0\d\d?\d?(?!\d)/.test(part));
    const isRead = (entry: Entry): boolean => !isRejected(entry) || isQuestion(entry);
    if (parts.length && !isCutNumber && readWrittenEntries(parts, context).every(isRead)) return parts;
  }
  return [cell];
}

/** Asks where the marks inside numbers could as well stand between them. */
function askIfSeveral(texts: readonly string[], entries: Entry[], context: EntryContext): Entry[] {
  const { type, locale, messages } = context;
  const finer = texts.flatMap((text) =>
    MAY_BE_SEVERAL.test(bare(text)) ? bare(text).split(/[,， ]/) : text,
  );
  // A column of amounts is told from lines of ids by its groups, which are not all of three digits.
  const isColumn = texts.length > 1 && finer.some((text) => text.length !== 3);
  if (finer.length === texts.length || isColumn) return entries;
  const several = readWrittenEntries(finer, context);
  if (!areValues(several)) return entries;

  const hasDecimalComma = marksOf(locale).decimal === ',' && texts.every((text) => /^-?\d+,\d+$/.test(text));
  if (areValues(entries))
    return hasDecimalComma ? entries : [ask(texts.join('; '), [entries, several], messages)];
  if (type === 'integer' && !hasDecimalComma) return several;
  const [entry] = entries;
  if (entries.length > 1 || !isRejected(entry)) return entries;
  const question = { ...entry, readings: [...(isQuestion(entry) ? entry.readings : []), several] };
  return [question];
}

/** The entries that typed or pasted cells add to a list. A cell of numbers, dates or times may hold several. */
export function readListCells(cells: readonly string[], context: EntryContext): Entry[] {
  const whole = readWrittenEntries(cells, context);
  if (context.type === 'text' || typingOf(context.field)) return whole;
  const texts = cells.flatMap((cell, index) =>
    isRejected(whole[index]) && !isQuestion(whole[index]) ? partsOf(cell, context) : cell,
  );
  const entries = areValues(whole) ? whole : readWrittenEntries(texts, context);
  return isNumeric(context.type) ? askIfSeveral(texts, entries, context) : entries;
}
