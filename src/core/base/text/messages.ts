/** Replacements for some of a table's messages. A nested table may be replaced in part too. */
export type Overrides<Table> = {
  [Name in keyof Table]?: Table[Name] extends string | ((...values: never[]) => unknown)
    ? Table[Name]
    : Partial<Table[Name]>;
};

export function mergeMessages<Table extends object>(
  defaults: Table,
  ...layers: readonly (Overrides<Table> | undefined)[]
): Table {
  const merged = { ...defaults } as Record<string, unknown>;
  for (const [name, message] of layers.flatMap((layer) => Object.entries<unknown>(layer ?? {}))) {
    if (message === undefined) continue;
    merged[name] = typeof message === 'object' ? { ...(merged[name] as object), ...message } : message;
  }
  return merged as Table;
}
