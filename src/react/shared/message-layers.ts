import { errorText, type ErrorOverrides } from '../../core/base/text/error-text.js';
import { mergeMessages } from '../../core/base/text/messages.js';

/** One provider's `messages`. */
export type Provided = Record<string, object | undefined> & { errors?: ErrorOverrides };

const PARTS = Symbol();

interface Parts {
  /** The names of the provider's shared tables that the component reads. */
  sections: readonly string[];
  own: object;
}

/** A component's English. What is in `own` stays its own, even where a shared table has the same key. */
export function withShared<Common extends object, Own extends object, Rules extends object = object>(
  shared: { common: Common; rules?: Rules },
  own: Own,
): Common & Rules & Own {
  const parts: Parts = { sections: Object.keys(shared), own };
  const table = mergeMessages<object>(shared.common, shared.rules, own) as Common & Rules & Own;
  return { ...table, [PARTS]: parts };
}

/** What the providers put over a component's English, weakest first: the shared tables, then its own table. */
export function layersOver(english: object, name: string, provided: readonly Provided[]): (object | undefined)[] {
  const { sections = [], own } = (english as { [PARTS]?: Parts })[PARTS] ?? {};
  const under = (key: string): (object | undefined)[] => provided.map((tables) => tables[key]);
  return [...sections.flatMap(under), own, ...under(name)];
}

/** The same messages, but each error that one is given arrives with its `message` in the providers' words. */
export function wordingErrors(message: unknown, sets: readonly Pick<Provided, 'errors'>[]): unknown {
  function worded(value: unknown): unknown {
    if (!(value instanceof Error)) return value;
    const text = errorText(value, ...sets);
    return text === value.message ? value : Object.create(value, { message: { value: text } });
  }
  if (typeof message === 'function') return (...values: unknown[]) => message(...values.map(worded));
  if (!message || typeof message !== 'object' || Array.isArray(message)) return message;
  return Object.fromEntries(Object.entries(message).map(([name, each]) => [name, wordingErrors(each, sets)]));
}
