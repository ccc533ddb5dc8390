const LONGEST = 80;

/** Any value, short enough for an error message. It never throws, however deep or odd the value. */
export function quote(value: unknown): string {
  let text: string | undefined;
  try {
    text = typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    // Cyclic, or nested deeper than the stack.
  }
  text ??= Array.isArray(value) ? 'a list' : 'an object';
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
