import { splitUrl } from '../../../core/base/url/split-url.js';

const RECORD = 'changelist:redirects';
const MOST_IN_A_ROW = 3;
const ROW_GAP_MS = 15_000;

/** HSTS or a proxy may send the browser straight back, and only storage outlives the page to notice that. */
function mayTry(url: string): boolean {
  try {
    const last = JSON.parse(sessionStorage.getItem(RECORD) ?? '{}') as {
      url?: string;
      at: number;
      tries: number;
    };
    const tries = last.url === url && Date.now() - last.at < ROW_GAP_MS ? last.tries + 1 : 1;
    sessionStorage.setItem(RECORD, JSON.stringify({ url, at: Date.now(), tries }));
    return tries <= MOST_IN_A_ROW;
  } catch {
    return false;
  }
}

/** The browser's own path, query and fragment at a URL's origin. A router may leave out its base path and the fragment. */
export const thisPageAt = (url: string): string =>
  new URL(url).origin + location.pathname + location.search + location.hash;

/** Replaces the page, unless that might loop. Says whether it did. */
export function leaveFor(url: string): boolean {
  // Counted without the query, since a page that comes back may have a new one each time.
  const isGoing = new URL(url).protocol !== location.protocol && mayTry(splitUrl(url).base);
  if (isGoing) location.replace(url);
  return isGoing;
}
