/** The array indexes that lead from a spec to the first of its clauses that matches. */
export function indexesTo(within: unknown, matches: (clause: unknown) => boolean): number[] | undefined {
  if (!Array.isArray(within)) return undefined;
  if (matches(within)) return [];
  for (const [index, child] of within.entries()) {
    const rest = indexesTo(child, matches);
    if (rest) return [index, ...rest];
  }
  return undefined;
}
