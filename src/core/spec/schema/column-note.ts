import type { ErrorCode, ErrorParams } from '../../base/text/codes.js';

type ColumnCode = Extract<ErrorCode, `column_${string}`>;

/** A note that does not know its column yet. `text` ends the sentence "The column …". */
export type ColumnNote = {
  [Code in ColumnCode]: { code: Code; text: string } & Omit<ErrorParams[Code], 'path'>;
}[ColumnCode];
