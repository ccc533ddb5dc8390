import { AGGREGATES } from './types.js';

/** The aggregates that are taken of a field. */
export const TOTALS = AGGREGATES.filter((name) => name !== 'count');

export type TotalName = (typeof TOTALS)[number];
