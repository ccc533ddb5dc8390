import { HttpError, NetworkError } from './errors.js';

const TRIES = 3;
// Past this, the reader is better told than kept waiting.
const LONGEST_WAIT_MS = 30_000;

/** Whether a read that has failed `failures` times before may do better another time. */
export function shouldRetry(failures: number, error: unknown): boolean {
  if (failures + 1 >= TRIES) return false;
  if (!(error instanceof HttpError)) return error instanceof NetworkError;
  return (
    [408, 429, 500, 502, 503, 504].includes(error.status) && (error.retryAfterMs ?? 0) <= LONGEST_WAIT_MS
  );
}

export function retryDelay(failures: number, error: unknown): number {
  return (error instanceof HttpError ? error.retryAfterMs : undefined) ?? 400 * 2 ** failures;
}
