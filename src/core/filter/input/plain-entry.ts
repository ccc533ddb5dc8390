import { isNumeric } from '../../base/values/value-types.js';
import { targetOf } from '../../spec/schema/path.js';
import { isQuestion, isRejected, readEntry, typingOf, type Entry, type Question } from './entry.js';
import type { EntryContext } from './written-entry.js';

/**
 * Stands in for `readWrittenEntry` until that has been fetched. Text that it might read otherwise becomes
 * a question with no readings yet, so that nothing is guessed meanwhile.
 */
export function readPlainEntry(
  text: string,
  { field, type, locale, messages }: EntryContext & { messages: { loading?: string } },
): Entry {
  const typing = typingOf(field);
  const entry = readEntry(text, type, locale, messages, typing);
  if (typing || entry === undefined) return entry;
  const hasOwnMarks = isNumeric(type) && targetOf([{ name: '', field }]).scalar.written;
  if (!isRejected(entry) && !hasOwnMarks) return entry;
  const open: Question = {
    text,
    message: isRejected(entry) ? entry.message : messages.loading!,
    readings: [],
  };
  return open;
}

export const isUnread = (entry: Entry): boolean => isQuestion(entry) && !entry.readings.length;
