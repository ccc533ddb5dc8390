'use client';

export { SqlSummary, type SqlSummaryProps } from '../debug/sql-summary.js';
export { useSqlSummary, type SqlSummaryState, type UseSqlSummaryOptions } from '../debug/use-sql-summary.js';
export type { SqlSummaryMessages } from '../debug/summary-messages.js';
