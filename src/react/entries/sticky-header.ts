'use client';

export {
  StickyHeader,
  useStickyHeader,
  type StickyHeaderProps,
} from '../list/sticky-header/sticky-header.js';
