/** Checks an option that counts something. */
export function requireCount(name: string, value: unknown, least: number): void {
  if (Number.isSafeInteger(value) && (value as number) >= least) return;
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  throw new RangeError(`${name} is ${shown}. It must be a whole number, ${least} or more.`);
}
