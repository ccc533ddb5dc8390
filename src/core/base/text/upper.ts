/** Greek letters with a subscript iota have a one-letter capital that `toUpperCase` passes over. */
function capital(letter: string): string {
  const upper = letter.toUpperCase();
  if (upper.length === letter.length) return upper;
  const code = letter.charCodeAt(0);
  if (code >= 0x1f80 && code <= 0x1faf) return String.fromCharCode(code | 8);
  return 'ᾳῃῳ'.includes(letter) ? String.fromCharCode(code + 9) : letter;
}

/** PostgreSQL's `UPPER`: one letter for one letter, so ß stays ß. */
export function upper(text: string): string {
  const whole = text.toUpperCase();
  return whole.length === text.length ? whole : Array.from(text, capital).join('');
}
