'use client';

export { SqlDebugPanel, type SqlDebugPanelProps } from '../debug/sql-debug-panel.js';
export { useSqlDebugPanel, type SqlDebugPanelState } from '../debug/use-sql-debug-panel.js';
export type { SqlDebugPanelMessages } from '../debug/messages.js';
