import { coded } from '../text/codes.js';

/** For a row that does not hold at a path what the schema says. */
export const rowError = (path: string, message: string): TypeError =>
  Object.assign(new TypeError(message), coded('unreadable_row', { path }));
