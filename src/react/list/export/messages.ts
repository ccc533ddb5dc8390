import { HttpError } from '../../../core/server/http/errors.js';

/** Wherever there is a count, `formatted` is that count as the locale writes it. */
export interface ExportButtonMessages {
  /** The button, and its dialog's title. */
  label: string;
  rows: string;
  selected(count: number, formatted: string): string;
  matching(count: number, formatted: string): string;
  /** In place of `matching`, where the server gives no exact count. */
  allMatching: string;
  format: string;
  formats: Record<'csv' | 'json', string>;
  save: string;
  cancel: string;
  running: string;
  progress(count: number, formatted: string): string;
  done(count: number, formatted: string): string;
  failed: string;
  /** Rows came, went or moved on the way. */
  changed: string;
  tooMany(limit: number, formatted: string): string;
  error(error: Error): string;
}

const rows = (count: number, formatted: string): string => `${formatted} ${count === 1 ? 'row' : 'rows'}`;

export const exportButtonMessages: ExportButtonMessages = {
  label: 'Export',
  rows: 'Rows',
  selected: (count, formatted) => `${rows(count, formatted)} selected`,
  matching: (_, formatted) => `All that match (${formatted})`,
  allMatching: 'All that match',
  format: 'Format',
  formats: { csv: 'CSV, for a spreadsheet', json: 'JSON' },
  save: 'Download',
  cancel: 'Cancel',
  running: 'Exporting…',
  progress: (count, formatted) => `${rows(count, formatted)} so far`,
  done: (count, formatted) => `Exported ${rows(count, formatted)}.`,
  failed: 'The export failed, and no file was saved.',
  changed: 'The list changed meanwhile. Try again.',
  tooMany: (limit, formatted) => `One export holds at most ${rows(limit, formatted)}. Narrow the filter.`,
  error: (error) => (error instanceof HttpError && error.messages.join(' ')) || error.message,
};
