/** Later objects over earlier ones. A key that is undefined replaces nothing. */
export function mergeDefined<T extends object>(...layers: readonly (Partial<T> | undefined)[]): T {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}
