/** A spec that cannot be used. The message quotes what is wrong and says how to mend it. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  /** The array indexes that lead to the bad clause. `[]` is the whole spec. */
  readonly path: readonly number[];

  constructor(message: string, path: readonly number[] = []) {
    super(message);
    this.path = path;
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
