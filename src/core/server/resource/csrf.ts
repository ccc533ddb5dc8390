import { HttpError } from '../http/errors.js';

export interface CsrfOptions {
  /** Django's `CSRF_COOKIE_NAME`. @default 'csrftoken' */
  cookie?: string;
  /** @default 'X-CSRFToken' */
  header?: string;
  /** Gives the token, also for another origin. @default the page's `{% csrf_token %}`, or the cookie */
  token?: () => string | undefined;
}

// The core also runs where there is no page.
interface Page {
  origin?: string;
  document?: { baseURI: string; cookie: string; querySelector?(selector: string): { value?: string } | null };
}

/** The tokens that may prove a write, the likeliest first. The page's own are secrets, so another origin gets none. */
function tokensFor(url: string, { cookie, token }: CsrfOptions): string[] {
  const given = token?.();
  if (given != null) return given ? [given] : [];
  const { origin, document: page, location } = globalThis as Page & { location?: { href: string } };
  const base = page?.baseURI ?? location?.href;
  if (!base || new URL(url, base).origin !== (origin ?? new URL(base).origin)) return [];
  const start = `${cookie ?? 'csrftoken'}=`;
  const inCookie = page?.cookie
    .split('; ')
    .find((pair) => pair.startsWith(start))
    ?.slice(start.length);
  const inPage = page?.querySelector?.('[name="csrfmiddlewaretoken"]')?.value;
  return [...new Set(cookie ? [inCookie, inPage] : [inPage, inCookie])].flatMap((each) => each || []);
}

const isCsrfFailure = (error: unknown): boolean =>
  error instanceof HttpError && error.status === 403 && /CSRF/.test(JSON.stringify(error.body ?? ''));

/**
 * Sends a write with Django's token. The cookie is a leftover under `CSRF_USE_SESSIONS`, and the page's token is stale
 * after a sign-in. Only the server knows which, and a write that fails its check has done nothing, so the other is tried.
 */
export async function withCsrf<Reply>(
  url: string,
  options: CsrfOptions = {},
  send: (header?: [name: string, token: string]) => Promise<Reply>,
): Promise<Reply> {
  const { header = 'X-CSRFToken' } = options;
  const [first, second] = tokensFor(url, options);
  try {
    return await send(first ? [header, first] : undefined);
  } catch (error) {
    if (second && isCsrfFailure(error)) return send([header, second]);
    throw error;
  }
}
