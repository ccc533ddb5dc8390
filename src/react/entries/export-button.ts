'use client';

export { ExportButton, type ExportButtonProps } from '../list/export/export-button.js';
export { useExport, type ExportState, type UseExportOptions } from '../list/export/use-export.js';
export type { ExportButtonMessages } from '../list/export/messages.js';
