import { isObject } from '../../base/data/is-object.js';

/** One of the things that a row holds on the way along a path. */
export type Held =
  | { kind: 'value'; value: unknown }
  /** The path goes on through something that is no object: a key, a URL or a name. */
  | { kind: 'bare'; value: unknown; depth: number }
  /** `holder` has no member for the name at `depth`. */
  | { kind: 'missing'; holder: Record<string, unknown>; depth: number };

const has = (holder: Record<string, unknown>, name: string): boolean =>
  name in Object.prototype ? Object.hasOwn(holder, name) : holder[name] !== undefined;

/** What a row holds at a path. A flat member, such as `user__email`, counts too. */
export function heldAt(holder: unknown, names: readonly string[], depth = 0): Held[] {
  if (depth === names.length || holder == null) return [{ kind: 'value', value: holder }];
  if (depth > 0 && Array.isArray(holder)) return holder.flatMap((each) => heldAt(each, names, depth));
  if (!isObject(holder)) return [{ kind: 'bare', value: holder, depth }];
  const flat = names.slice(depth).join('__');
  if (has(holder, flat)) return [{ kind: 'value', value: holder[flat] }];
  const name = names[depth]!;
  return has(holder, name) ? heldAt(holder[name], names, depth + 1) : [{ kind: 'missing', holder, depth }];
}

/** A piece of a cell. */
export type Piece =
  | { kind: 'text'; text: string }
  /** A related row that came as its key. `text` is shown if it has no name, and is undefined where a key would mislead. */
  | { kind: 'key'; key: string; text: string | undefined }
  /** The row does not say. `cause` is for the developer. */
  | { kind: 'unsent'; cause: string; isMissing: boolean };

export type Names = ReadonlyMap<string, string>;

/** A cell's text, which is undefined where some of it is not known. */
export function textOf(pieces: readonly Piece[], names?: Names): string | undefined {
  const texts = pieces.map((piece) => {
    if (piece.kind === 'unsent') return undefined;
    return piece.kind === 'key' ? (names?.get(piece.key) ?? piece.text) : piece.text;
  });
  return texts.includes(undefined) ? undefined : texts.filter(Boolean).join(', ');
}

export const isUrl = (value: unknown): boolean =>
  typeof value === 'string' && /^(?:https?:\/\/|\/.*\/$)/.test(value);

/** The piece for a value that a row does not lead to. */
export function unsent(held: Exclude<Held, { kind: 'value' }>, names: readonly string[]): Piece {
  if (held.kind === 'missing')
    return { kind: 'unsent', cause: `no "${names.slice(0, held.depth + 1).join('__')}"`, isMissing: true };
  const form = isUrl(held.value) ? 'a URL' : 'a bare key';
  return { kind: 'unsent', cause: `"${names.slice(0, held.depth).join('__')}" as ${form}`, isMissing: false };
}
