import type { Coded, ErrorCode, ErrorParams } from './codes.js';

/** The sentence for each code. */
export type ErrorMessages = { [Code in ErrorCode]: (params: ErrorParams[Code]) => string };

/** Some of those sentences, and any for codes of the app's own. */
export type ErrorOverrides = Partial<ErrorMessages> & Record<string, ((params: never) => string) | undefined>;

/** An error or a note in a locale's words, or else its own `message`. Of several sets of messages, the last wins. */
export function errorText(
  { code = '', params, message }: Coded & { message: string },
  ...messages: readonly { errors?: ErrorOverrides }[]
): string {
  const table = messages.findLast(({ errors = {} }) => Object.hasOwn(errors, code) && errors[code])?.errors;
  // Another library's error may have a `code` too, but not with `params`.
  if (!table || !params) return message;
  try {
    return table[code]!(params as never);
  } catch {
    // A server sent the code without the params that go with it.
    return message;
  }
}
