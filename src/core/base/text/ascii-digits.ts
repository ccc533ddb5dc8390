/** Unicode keeps each script's digits in a run from 0 to 9, and some runs side by side. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/** The text with the digits of any script as 0 to 9, and without the invisible marks that come with them. */
export const asciiDigits = (text: string): string =>
  text.replace(/\p{Cf}/gu, '').replace(/(?![0-9])\p{Nd}/gu, asciiDigit);
