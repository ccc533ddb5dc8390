import type { IconName } from './types.js';

/** An icon's outline on a 16 × 16 grid. Each is a constant of its own, so that a component carries only its own. */
export interface Glyph {
  name: IconName;
  path: string;
}

export * from './option-glyphs.js';

export const ADD: Glyph = { name: 'add', path: 'M8 3.5v9M3.5 8h9' };
export const BOOKMARK: Glyph = { name: 'bookmark', path: 'M4 2.75h8v10.5l-4-2.75-4 2.75z' };
export const CLOSE: Glyph = { name: 'close', path: 'M4.5 4.5l7 7M11.5 4.5l-7 7' };
export const COPY: Glyph = { name: 'copy', path: 'M6 6h6.5v6.5H6zM3.5 10V3.5H10' };
export const DOWN: Glyph = { name: 'down', path: 'M8 3.5v9M4.5 9L8 12.5 11.5 9' };
export const FIRST: Glyph = { name: 'first', path: 'M11.5 4l-4 4 4 4M4.5 4v8' };
export const GRIP: Glyph = { name: 'grip', path: 'M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01' };
export const GROUP: Glyph = { name: 'group', path: 'M6 3.5H3.5v9H6M10 3.5h2.5v9H10' };
export const LAST: Glyph = { name: 'last', path: 'M4.5 4l4 4-4 4M11.5 4v8' };
export const LOCK: Glyph = { name: 'lock', path: 'M3.75 7.25h8.5v6h-8.5zM5.5 7.25V5.25a2.5 2.5 0 0 1 5 0v2' };
export const MORE: Glyph = { name: 'more', path: 'M3 8h.5M7.75 8h.5M12.5 8h.5' };
export const REDO: Glyph = { name: 'redo', path: 'M10 3.5l3 3-3 3M13 6.5H6.5a3.25 3.25 0 0 0 0 6.5H9' };
export const SEARCH: Glyph = {
  name: 'search',
  path: 'M7 11.5a4.5 4.5 0 1 0 0-9 4.5 4.5 0 0 0 0 9zM10.25 10.25L13.5 13.5',
};
export const SLIDERS: Glyph = { name: 'sliders', path: 'M2.5 5h11M2.5 11h11M6 3v4M10 9v4' };
export const UNDO: Glyph = { name: 'undo', path: 'M6 3.5l-3 3 3 3M3 6.5h6.5a3.25 3.25 0 0 1 0 6.5H7' };
export const UP: Glyph = { name: 'up', path: 'M8 12.5v-9M4.5 7L8 3.5 11.5 7' };
export const WARNING: Glyph = { name: 'warning', path: 'M8 2.5l6 10.5H2zM8 6.75v2.5M8 11.1v.05' };
