import { quote } from '../../base/text/quote.js';

export type Scheme = 'https' | 'http';

export interface SchemeOptions {
  /** The port of each scheme. @default { http: 80, https: 443 } */
  ports?: Readonly<Partial<Record<Scheme, number>>>;
  /** Applies on localhost and loopback addresses too. @default false */
  onLocalhost?: boolean;
}

export const isScheme = (value: unknown): value is Scheme => value === 'https' || value === 'http';

export function checkScheme(subject: string, scheme: unknown): void {
  if (!isScheme(scheme)) throw new TypeError(`${subject} demands ${quote(scheme)}. Use "https" or "http".`);
}

const isLocal = ({ hostname }: URL): boolean =>
  /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname);

/** The same URL under another scheme, or undefined where it may stay as it is. */
export function switchScheme(
  url: URL,
  scheme: Scheme | undefined,
  { ports, onLocalhost }: SchemeOptions = {},
): string | undefined {
  const present = url.protocol.slice(0, -1);
  if (!scheme || scheme === present || !isScheme(present) || (isLocal(url) && !onLocalhost)) return undefined;
  const target = new URL(url);
  target.protocol = scheme;
  // One port does not speak both.
  target.port = String(ports?.[scheme] ?? '');
  return target.href;
}
