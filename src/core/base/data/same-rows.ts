/** By identity, where `sameData` would read into every row. */
export const sameRows = (kept: readonly object[] | undefined, rows: readonly object[] | undefined): boolean =>
  kept === rows || (kept?.length === rows?.length && rows!.every((row, i) => row === kept![i]));
