export interface CsrfOptions {
  /** Django's `CSRF_COOKIE_NAME`. @default 'csrftoken' */
  cookie?: string;
  /** @default 'X-CSRFToken' */
  header?: string;
  /** Gives the token where scripts cannot read the cookie. @default the cookie, or the page's `{% csrf_token %}` */
  token?: () => string | undefined;
}

// The core also runs where there is no page.
interface Page {
  origin?: string;
  document?: { baseURI: string; cookie: string; querySelector(selector: string): { value?: string } | null };
}

/** The header that proves a write to Django. Another origin gets none, since the token is a secret. */
export function csrfHeader(
  url: string,
  { cookie = 'csrftoken', header = 'X-CSRFToken', token }: CsrfOptions = {},
): [string, string] | undefined {
  const { origin, document: page, location } = globalThis as Page & { location?: { href: string } };
  const base = page?.baseURI ?? location?.href;
  if (!base || new URL(url, base).origin !== (origin ?? new URL(base).origin)) return undefined;
  const inCookie = page?.cookie
    .split('; ')
    .find((pair) => pair.startsWith(`${cookie}=`))
    ?.slice(cookie.length + 1);
  const value = token?.() ?? inCookie ?? page?.querySelector('[name="csrfmiddlewaretoken"]')?.value;
  return value ? [header, value] : undefined;
}
