interface Decoded {
  text: string;
  notes: string[];
}

const SIGNATURES: [start: number[], advice: string][] = [
  [[0x50, 0x4b, 3, 4], 'This is a workbook or a ZIP archive. Save or unpack it as CSV.'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'This is an Excel workbook. Save it as CSV.'],
  [[0x1f, 0x8b], 'This file is compressed. Unpack it first.'],
];

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, it shows in the zero half of each separator and line end.
  const start = bytes.subarray(0, 4096);
  const zerosAt = (half: number): number => start.filter((byte, at) => !byte && at % 2 === half).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even + odd <= start.length / 50) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

const lineOf = (text: string, letter: string): number =>
  text.slice(0, text.indexOf(letter)).split('\n').length;

/** Bytes that are not all UTF-8: it has a few broken letters, or it is in a code page. */
function guess(bytes: Uint8Array): Decoded {
  const patched = new TextDecoder().decode(bytes);
  const broken = patched.split('\ufffd').length - 1;
  const whole = patched.replace(/[\p{ASCII}\ufffd]+/gu, '').length;
  if (whole > broken * 2) {
    const note = `Some bytes are not UTF-8, first on line ${lineOf(patched, '\ufffd')}. They show as \ufffd.`;
    return { text: patched, notes: [note] };
  }
  const text = decodeAs('windows-1252', bytes)!;
  const [example] = /\w{0,12}\P{ASCII}[^\s,;|"]{0,12}/u.exec(text)!;
  const note = `The file is not UTF-8, so it is read as Windows-1252. If "${example}" looks wrong, choose its encoding.`;
  return { text, notes: [note] };
}

/** A file's text. Only Unicode can be told from the bytes, so any other encoding is chosen, or guessed with a note. */
export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  const other = SIGNATURES.find(([start]) => start.every((byte, at) => bytes[at] === byte));
  if (other) throw new Error(other[1]);
  const encoding = chosen || utf16Of(bytes);
  const text = decodeAs(encoding ?? 'utf-8', bytes);
  if (text === undefined && encoding)
    throw new Error(`This file is not text in ${encoding.toUpperCase()}. Choose another encoding.`);
  const decoded = text === undefined ? guess(bytes) : { text, notes: [] };
  if (decoded.text.includes('\0')) {
    throw new Error(
      `Line ${lineOf(decoded.text, '\0')} has a zero byte, which text does not. Save the file as CSV or JSON, in UTF-8.`,
    );
  }
  return decoded;
}
