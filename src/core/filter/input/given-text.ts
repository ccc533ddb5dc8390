import { choiceIndex } from '../../backends/describe/choice-index.js';
import { marksOf, readNumber } from '../../base/values/typed-number.js';
import { isNumeric, type ScalarType } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import { valueFault } from '../../spec/check/argument.js';
import type { Scalar } from '../../spec/format/types.js';
import { targetOf } from '../../spec/schema/path.js';
import type { Choice } from '../../spec/schema/types.js';
import { isRejected, type Entry } from './entry.js';
import { readWrittenEntry, type EntryContext } from './written-entry.js';

export interface GivenContext extends EntryContext {
  choices: readonly Choice[] | undefined;
}

/** Text as code and a browser's own controls write a value, in any locale. */
function readPlain(text: string, type: ScalarType): Scalar | undefined {
  if (type === 'boolean')
    return /^(?:true|1)$/i.test(text) || (/^(?:false|0)$/i.test(text) ? false : undefined);
  if (valueFault(text, type)) return undefined;
  if (type === 'float') return Number(text);
  return isNumeric(type) ? (readNumber(text, 'en') as { value?: Scalar }).value : text;
}

/**
 * A string from an app's own control, as a value of the type wanted.
 * `isTyped` tells a person's text, in which a German 1.500 may be 1500, from a control's own value, in which it is not.
 */
export function readGivenText(given: string, context: GivenContext, isTyped: boolean): Entry {
  const { field, type, choices, locale, messages } = context;
  const { special } = targetOf([{ name: '', field }]);
  const text = given.trim();
  if (special?.typing) {
    // What a person types into an own type's box may not be the stored number, as with 9 for 900 cents.
    if ((special.own && isTyped) || valueFault(text, type, special)) return readWrittenEntry(text, context);
    return special.own ? (special.read(text, UTC) as Scalar) : text;
  }
  if (type === 'text') return special ? text || undefined : given;

  const plain = readPlain(text, type);
  if (plain === undefined) return readWrittenEntry(given, context);
  const written = isTyped && isNumeric(type) ? readWrittenEntry(given, context) : plain;
  if (!isRejected(written) && Number(written) !== Number(plain) && isNumeric(type)) {
    if (type === 'integer') return written;
    return { text: given, message: messages.ambiguousNumber(text, '.', marksOf(locale).decimal) };
  }
  return (choices && choiceIndex(choices, type)(plain)?.value) ?? plain;
}
