import type { Coded } from '../../base/text/codes.js';
import { attempt, SpecError } from '../../spec/format/error.js';

export interface Span {
  start: number;
  end: number;
}

/** Query text that cannot be used. `text.slice(start, end)` is the fault, which is empty where the text stops too soon. */
export class QueryError extends SpecError {
  readonly start: number;
  readonly end: number;

  constructor(message: string, { start, end }: Span, why?: Coded) {
    super(message, [], why);
    this.start = start;
    this.end = end;
  }
}

/** Runs one of the spec's own checks, and gives its refusal a place in the text. */
export function checkAt<T>(span: Span, check: () => T): T {
  const result = attempt(check);
  if (result instanceof SpecError) throw new QueryError(result.message, span, result);
  return result;
}
