import type { Coded } from '../../base/text/codes.js';

/** A spec that cannot be used. The message quotes what is wrong and says how to mend it. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  /** The array indexes that lead to the bad clause. `[]` is the whole spec. */
  readonly path: readonly number[];
  /** What went wrong, for a program or a translation. A server's refusal may come without one. */
  readonly code?: Coded['code'];
  /** The names and values that go with the code. */
  readonly params?: Coded['params'];

  constructor(message: string, path: readonly number[] = [], { code, params }: Coded = {}) {
    super(message);
    this.path = path;
    this.code = code;
    this.params = params;
  }
}

/** Runs a step, and returns the `SpecError` that it would throw. */
export function attempt<T>(step: () => T): T | SpecError {
  try {
    return step();
  } catch (error) {
    if (error instanceof SpecError) return error;
    throw error;
  }
}
