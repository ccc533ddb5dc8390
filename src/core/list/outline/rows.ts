import type { Section } from './types.js';

/** A header, or else the item at `position` in a leaf. */
export interface OutlineRow<Item> {
  id: string;
  section: Section<Item>;
  position?: number;
  /** The index of the header above it in the outline, or -1. */
  parent: number;
  /** The index of the last row inside it, or its own. */
  last: number;
}

/** What is open of an outline, as one list from top to bottom. */
export function outlineRows<Item>(
  sections: readonly Section<Item>[],
  isOpen: (section: Section<Item>) => boolean,
  itemKey?: (item: Item) => string | number,
): OutlineRow<Item>[] {
  const rows: OutlineRow<Item>[] = [];
  function add(section: Section<Item>, above: number): void {
    const header = { id: section.keyPath, section, parent: above, last: rows.length };
    const parent = section.sectionizer ? rows.push(header) - 1 : above;
    if (!isOpen(section)) return;
    for (const inner of section.sections) add(inner, parent);
    if (!section.sections.length) {
      section.items.forEach((item, position) => {
        const id = `${section.keyPath}#${itemKey ? itemKey(item) : position}`;
        rows.push({ id, section, position, parent, last: rows.length });
      });
    }
    header.last = rows.length - 1;
  }
  for (const section of sections) add(section, -1);
  return rows;
}

/** Some rows and all the headers that they are under, in order. */
export function withHeaders<Item>(rows: readonly OutlineRow<Item>[], indexes: readonly number[]): number[] {
  const all = new Set<number>();
  for (const index of indexes) for (let at = index; rows[at]; at = rows[at]!.parent) all.add(at);
  return [...all].sort((a, b) => a - b);
}
