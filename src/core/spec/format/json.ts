import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { SpecError } from './error.js';

// A string is matched whole so that only white space between tokens is touched.
const STRING_OR_SPACE = /("[^"\\]*(?:\\[^][^"\\]*)*"?)|\s+/g;

/** Reads JSON as people paste and save it. */
export function fromJson(text: string): unknown {
  // `\s` covers the byte-order mark, and the no-break spaces that web pages and chat apps put in.
  const clean = text.replace(STRING_OR_SPACE, (_, string?: string) => string ?? ' ').trim();
  if (!clean)
    throw new SpecError('The spec text is blank. Write [] for no condition.', [], coded('unreadable_filter'));
  // Read as UTF-8, another encoding's letters become this mark, and the rule would ask for other text.
  if (clean.includes('\ufffd') && !clean.includes('\0')) {
    throw new SpecError(
      `The spec text ${quote(clean)} has a damaged character. Save it as UTF-8, or write \\ufffd if that is meant.`,
      [],
      coded('damaged_text'),
    );
  }
  try {
    return JSON.parse(clean);
  } catch (error) {
    const advice = clean.includes('\0')
      ? 'It looks like UTF-16 read as UTF-8; save it as UTF-8.'
      : /^\[ ?['‘“„]/.test(clean)
        ? 'Use straight double quotes.'
        : `Check that it is whole: ${(error as Error).message}.`;
    throw new SpecError(
      `The spec text ${quote(clean)} is not JSON. ${advice}`,
      [],
      coded('unreadable_filter'),
    );
  }
}

function refuseLossy(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const isInvalidDate = value === null && this[key] instanceof Date;
  if (value === undefined || isInvalidDate || (typeof value === 'number' && !Number.isFinite(value))) {
    throw new SpecError(
      `JSON would turn ${isInvalidDate ? 'an invalid Date' : quote(value)} into null. Give the rule a value, or leave it out.`,
      [],
      coded('unfinished_rule'),
    );
  }
  return typeof value === 'bigint' ? String(value) : value;
}

/** Writes JSON, and refuses what would come back as something else. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, refuseLossy).replaceAll('\ufffd', '\\ufffd');
}
