import { quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';

const CONVERTERS = {
  str: { source: '[^/]+', expects: 'text with no slash' },
  int: { source: '\\d+', expects: 'a whole number, 0 or more' },
  slug: { source: '[-\\w]+', expects: 'ASCII letters, digits, hyphens and underscores' },
  uuid: { source: '[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}', expects: 'a UUID in lower case' },
  path: { source: '[^]+', expects: 'text' },
};

export type Params = Readonly<Record<string, string | number>>;

/** The parameters of a pattern such as `/films/<int:id>/`. */
export type ParamsOf<Pattern extends string> = string extends Pattern
  ? Params
  : Pattern extends `${string}<${infer Param}>${infer Rest}`
    ? (Param extends `${infer Converter}:${infer Name}`
        ? { [N in Name]: Converter extends 'int' ? number : string }
        : { [N in Param]: string }) &
        ParamsOf<Rest>
    : Record<never, never>;

export interface Pattern {
  /** Takes a decoded path. */
  match(path: string): Params | undefined;
  fill(params: Params): string;
}

const encodePath = (path: string): string => encodeURI(path).replace(/[?#]/g, encodeURIComponent);

/** A pattern of Django's `path()`. The leading slash may be left out, as it is there. */
export function compilePattern(route: string, written: string): Pattern {
  const refuse = (reason: string): never => {
    throw new TypeError(`The route ${quote(route)} ${reason}`);
  };
  const parts = written.replace(/^\/?/, '/').split(/<([^<>]*)>/);
  const literals = parts.filter((_, i) => i % 2 === 0);
  const slots = parts
    .filter((_, i) => i % 2 === 1)
    .map((slot) => {
      const [, kind = 'str', name] =
        /^(?:(\w+):)?(\w+)$/.exec(slot) ?? refuse(`has <${slot}>. Write <name> or <int:name>.`);
      if (!Object.hasOwn(CONVERTERS, kind))
        refuse(`has the unknown converter "${kind}". ${suggest(kind, Object.keys(CONVERTERS))}`);
      const { source, expects } = CONVERTERS[kind as keyof typeof CONVERTERS];
      return { name: name!, isInt: kind === 'int', source, expects, whole: new RegExp(`^${source}$`) };
    });
  if (new Set(slots.map((slot) => slot.name)).size < slots.length) refuse('names a parameter twice.');
  if (/[<>]/.test(literals.join(''))) refuse('has an angle bracket that is not paired.');
  const escaped = literals.map(
    (literal, i) => literal.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') + (slots[i] ? `(${slots[i].source})` : ''),
  );
  const regex = new RegExp(`^${escaped.join('')}$`);

  return {
    match(path) {
      const found = regex.exec(path);
      if (!found) return undefined;
      const entries = slots.map(
        ({ name, isInt }, i) => [name, isInt ? Number(found[i + 1]) : found[i + 1]!] as const,
      );
      // A rounded id would be another row's.
      return entries.some(([, value]) => typeof value === 'number' && !Number.isSafeInteger(value))
        ? undefined
        : Object.fromEntries(entries);
    },
    fill(params) {
      const values = slots.map(({ name, whole, expects }) => {
        const value = Object.hasOwn(params, name) ? params[name] : undefined;
        if (value == null) refuse(`needs the parameter "${name}".`);
        const text = String(value);
        return whole.test(text) && !/\p{Cs}/u.test(text)
          ? text
          : refuse(`cannot take ${quote(value)} as "${name}". Give ${expects}.`);
      });
      const path = literals.map((literal, i) => literal + (values[i] ?? '')).join('');
      if (/\/\.\.?(?:\/|$)/.test(path))
        refuse(`would be ${quote(path)}, and a browser takes "." and ".." out of a path.`);
      // Two slashes at the start would lead to another host.
      return encodePath(path).replace(/^\/\//, '/%2F');
    },
  };
}
