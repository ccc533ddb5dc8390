'use client';

export { SearchExcerpt, type SearchExcerptProps } from '../search/search-excerpt.js';
export { useExcerpt } from '../search/use-excerpt.js';
