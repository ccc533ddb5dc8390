import { decodeEntities } from './entities.js';
import type { Text } from './hits.js';
import { INLINE_TAG } from './html-tags.js';

// Whatever is left open runs to the end of the source, so nothing is read twice.
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style|template|title)(?=[\s/>])[^]*?(?:<\/\1\s*>|$)|<\/?([a-z][^\s/>]*)(?:[^>=]+|=\s*(?:"[^"]*"?|'[^']*'?)?)*>?|<[!?][^>]*>?/gi;

/** The text that HTML source would show. The source is only read as a string: nothing is rendered, run or fetched. */
export function htmlToText(html: Text): string {
  const text = String(html ?? '').replace(MARKUP, (_, _hidden, tag?: string) =>
    tag && !INLINE_TAG.test(tag) ? ' ' : '',
  );
  return decodeEntities(text.replace(/[ \t\r\n\f]+/g, ' ').trim());
}
