/** By identity, where `sameData` would read into every row. */
export function sameRows(kept: readonly object[] | undefined, rows: readonly object[] | undefined): boolean {
  if (kept === rows) return true;
  if (!kept || !rows || kept.length !== rows.length) return false;
  for (let i = 0; i < rows.length; i++) if (rows[i] !== kept[i]) return false;
  return true;
}
