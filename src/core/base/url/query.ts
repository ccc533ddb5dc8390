import { splitUrl } from './split-url.js';

function pathOf(url: string): string {
  const path = splitUrl(url).base.replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*/i, '');
  // A link that began with two slashes would lead to another host.
  return /^[/\\]{2}/.test(path) ? `/.${path}` : path;
}

export const paramsOf = (url: string): URLSearchParams => new URLSearchParams(splitUrl(url).query);

/** A parameter's value. Of a repeated one it is the last, as in Django. */
export function readParam(url: string, name: string): string | undefined {
  return paramsOf(url).getAll(name).at(-1);
}

/** A link to the same path with some parameters set, or removed where undefined. All others stay as they were. */
export function withParams(
  url: string,
  changes: Readonly<Record<string, string | number | undefined>>,
): string {
  const path = pathOf(url);
  const names = Object.keys(changes);
  const kept = (splitUrl(url).query ?? '')
    .split('&')
    .filter((pair) => pair && !names.some((name) => new URLSearchParams(pair).has(name)));
  const added = names.flatMap((name) =>
    changes[name] === undefined ? [] : String(new URLSearchParams([[name, String(changes[name])]])),
  );
  const next = [...kept, ...added].join('&');
  return next || !path ? `${path}?${next}` : path;
}
