'use client';

export { Highlight, type HighlightProps } from '../search/highlight.js';
export { useHighlight } from '../search/use-hits.js';
export type { SearchOptions } from '../search/options.js';
export type { Piece } from '../../core/search/pieces.js';
