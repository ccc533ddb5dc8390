import { fold } from './fold.js';

const foldedLabels = new WeakMap<object, string[]>();

/** The items whose label holds every word of the query. Those where it is the start of the name come first. */
export function searchLabels<Item extends { label: string; context?: string }>(
  items: readonly Item[],
  query: string,
): readonly Item[] {
  const whole = fold(query).trim();
  if (!whole) return items;
  if (!foldedLabels.has(items))
    foldedLabels.set(
      items,
      items.map((item) => fold(`${item.label}\n${item.context ?? ''}`)),
    );
  const texts = foldedLabels.get(items)!;
  const words = whole.split(/\s+/);
  const ranks: Item[][] = [[], [], [], []];
  for (const [i, text] of texts.entries()) {
    if (!words.every((word) => text.includes(word))) continue;
    const label = text.slice(0, text.indexOf('\n'));
    ranks[label === whole ? 0 : label.startsWith(whole) ? 1 : label.includes(words.at(-1)!) ? 2 : 3]!.push(
      items[i]!,
    );
  }
  return ranks.flat();
}
