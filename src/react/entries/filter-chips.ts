'use client';

export { FilterChips, type FilterChipsProps } from '../filter/chips/filter-chips.js';
export type { FilterChipsMessages } from '../filter/chips/messages.js';
