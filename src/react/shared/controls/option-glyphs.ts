// Those that a popup's options show. A bundler keeps a module in one chunk, so apart they can load with the popup.
import type { Glyph } from './glyphs.js';

export const BACK: Glyph = { name: 'back', path: 'M9.5 4l-4 4 4 4' };
export const CHECK: Glyph = { name: 'check', path: 'M3.5 8.5l3 3 6-7' };
export const FORWARD: Glyph = { name: 'forward', path: 'M6.5 4l4 4-4 4' };
