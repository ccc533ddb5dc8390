// A relative URL has no origin to compare, so it gets one that no absolute URL shares.
const NOWHERE = 'https://relative.invalid';

export function parseUrl(url: string, base: string | URL = NOWHERE): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** Decodes what can be decoded: the lone % of "100%" stays. */
export function decodePath(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
