/** Edits between two names, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, replaced, swapped ? before[j - 2]! + 1 : Infinity);
    }
    [before, above] = [above, row];
  }
  return above[b.length]!;
}

/** The known name that was probably meant. */
export function nearestTo(name: string, known: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let least = name.length < 5 ? 2 : 3;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** How to mend an unknown name: the nearest known one, or else the first few. */
export function suggest(name: string, known: readonly string[], nearest = nearestTo(name, known)): string {
  if (nearest !== undefined) return `Did you mean "${nearest}"?`;
  if (known.length === 0) return 'There is none to choose from.';
  return `Use one of: ${known.slice(0, 16).join(', ')}${known.length > 16 ? ', …' : '.'}`;
}
