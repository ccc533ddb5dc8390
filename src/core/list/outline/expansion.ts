import type { Section } from './types.js';

/** Which sections are open. It is plain JSON, and covers sections that have yet to arrive. */
export interface Expansion {
  /** All, none, or those down to this depth. */
  open: boolean | number;
  /** The key paths of the sections that are the other way. */
  except?: readonly string[];
}

type Place = Pick<Section<unknown>, 'depth' | 'keyPath'>;

const byRule = ({ open }: Expansion, { depth }: Place): boolean => open === true || depth <= +open;

export function openTest(expansion: Expansion): (section: Place) => boolean {
  const except = new Set(expansion.except);
  // The leaf of an outline with no sectionizers has no header to open it by.
  return (section) => !section.keyPath || byRule(expansion, section) !== except.has(section.keyPath);
}

export function withOpen(expansion: Expansion, sections: readonly Place[], isOpen: boolean): Expansion {
  const except = new Set(expansion.except);
  for (const section of sections) {
    if (byRule(expansion, section) === isOpen) except.delete(section.keyPath);
    else except.add(section.keyPath);
  }
  return { open: expansion.open, except: [...except] };
}

/** The sections from the top down to the one at `outlineLevel`. */
export function trailTo<Item>(sections: readonly Section<Item>[], outlineLevel: string): Section<Item>[] {
  return outlineLevel.split('_').flatMap((place) => {
    const section = sections[+place - 1];
    sections = section?.sections ?? [];
    return section ?? [];
  });
}
