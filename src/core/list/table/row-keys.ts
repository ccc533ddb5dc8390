/** Keys that all differ, even where rows share an id. The first with an id keeps its key whatever comes after. */
export function distinctKeys(keys: readonly unknown[]): string[] {
  const seen = new Map<string, number>();
  return keys.map(String).map((key) => {
    const before = seen.get(key) ?? 0;
    seen.set(key, before + 1);
    return `${before}:${key}`;
  });
}
