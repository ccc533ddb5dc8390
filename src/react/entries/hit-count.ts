'use client';

export { HitCount, type HitCountMessages, type HitCountProps } from '../search/hit-count.js';
