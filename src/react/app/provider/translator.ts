import { errorText } from '../../../core/base/text/error-text.js';
import { mergeMessages } from '../../../core/base/text/messages.js';
import type { Translator } from '../../shared/defaults.js';
import { OWN } from '../../shared/messages.js';
import type { Messages } from './messages.js';

type ErrorSets = readonly Pick<Messages, 'errors'>[];

interface Picked {
  /** Weakest first. */
  layers: readonly (object | undefined)[];
  errorSets: ErrorSets;
}

/** The same messages, but each error that one is given arrives with its `message` in the providers' words. */
function wordingErrors(message: unknown, sets: ErrorSets): unknown {
  function worded(value: unknown): unknown {
    if (!(value instanceof Error)) return value;
    const text = errorText(value, ...sets);
    return text === value.message ? value : Object.create(value, { message: { value: text } });
  }
  if (typeof message === 'function') return (...values: unknown[]) => message(...values.map(worded));
  if (!message || typeof message !== 'object' || Array.isArray(message)) return message;
  return Object.fromEntries(Object.entries(message).map(([name, each]) => [name, wordingErrors(each, sets)]));
}

/** The more specific wins: a prop over the component's table in a provider, and that over a shared table. */
export const translator: Translator<Messages, Picked> = {
  pick(name, english, provided) {
    const under = (key: string): Picked['layers'] => provided.map((tables) => tables[key as keyof Messages]);
    const own = (english as { [OWN]?: object })[OWN];
    const shared = own ? [...under('common'), ...(name === 'filterBuilder' ? under('rules') : [])] : [];
    return {
      layers: [...shared, own, ...under(name)],
      errorSets: provided.flatMap(({ errors }) => (errors ? { errors } : [])),
    };
  },

  apply(english, { layers, errorSets }, prop) {
    const table = mergeMessages<object>(english, ...layers, prop);
    if (!errorSets.length) return table;
    return {
      ...(wordingErrors(table, errorSets) as object),
      errorText: (problem: Parameters<typeof errorText>[0]) => errorText(problem, ...errorSets),
    };
  },
};
