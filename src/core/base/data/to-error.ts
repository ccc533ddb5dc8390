import { quote } from '../text/quote.js';

/** Whatever was thrown, as an Error. An app's own function may throw anything. */
export function toError(thrown: unknown, message?: string): Error {
  if (thrown instanceof Error) return thrown;
  return new Error(message ?? (typeof thrown === 'string' ? thrown : quote(thrown)), { cause: thrown });
}

/** Runs a step, and returns the Error that it would throw. */
export function orError<T>(step: () => T): T | Error {
  try {
    return step();
  } catch (thrown) {
    return toError(thrown);
  }
}
