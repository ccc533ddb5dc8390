'use client';

export { HitCount, type HitCountProps } from '../search/hit-count.js';
export type { HitCountMessages } from '../search/messages.js';
