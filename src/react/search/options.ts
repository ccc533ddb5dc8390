import type { ElementType } from 'react';
import type { ExcerptOptions } from '../../core/search/excerpt.js';

export interface MarkOptions {
  /** The element around each hit. @default 'mark' */
  markAs?: ElementType;
  /** Its class. @default 'highlight' */
  markClassName?: string;
  /** Gives each term its own colour, of six. @default false */
  colorByTerm?: boolean;
}

/** What a provider can set for Highlight, SearchExcerpt and HitCount. */
export interface SearchOptions extends ExcerptOptions, MarkOptions {}

export const MATCH_OPTIONS = ['ignoreCase', 'ignoreAccents', 'wholeWord'] as const;
export const MARK_OPTIONS = ['markAs', 'markClassName', 'colorByTerm'] as const;
