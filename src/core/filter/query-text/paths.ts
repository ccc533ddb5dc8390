import { coded } from '../../base/text/codes.js';
import { findTarget, resolvePath, withPart, type Target } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { checkAt, QueryError } from './error.js';
import { isReserved } from './operators.js';
import { segmentsOf, writeQuoted, type Token } from './tokens.js';

export interface Path {
  /** As a spec writes it, with `__`. */
  path: string;
  target: Target;
}

// Normalising a long run of accents takes quadratic time.
const LONGEST_RESPELT = 1000;

/** An accented letter can be one character or two, and they look the same. */
export function findPath(from: RelationField, typed: string): Path | undefined {
  const spellings = typed.length > LONGEST_RESPELT ? [] : [typed.normalize('NFC'), typed.normalize('NFD')];
  for (const path of new Set([typed, ...spellings])) {
    const target = findTarget(from, path);
    if (target) return { path, target };
  }
  return undefined;
}

const pathIn = (token: Token): string =>
  segmentsOf(token)
    .map(({ name }) => name)
    .join('__');

/** As `readPath`, but undefined where the token names no field. */
export const findNamed = (token: Token, from: RelationField): Path | undefined =>
  findPath(from, pathIn(token));

export function readPath(token: Token, from: RelationField): Path {
  const segments = segmentsOf(token);
  const missing = segments.find(({ start, end }) => start === end);
  if (missing)
    throw new QueryError(
      'Expected a name on each side of the dot.',
      token,
      coded('expected_token', { expected: 'field', found: token.text }),
    );
  const path = pathIn(token);
  const found = findPath(from, path);
  if (found) return found;

  // Walked again a name at a time, so that only the wrong one is underlined.
  let reached: Target | undefined;
  for (const segment of segments) {
    const field = reached?.field ?? from;
    reached = checkAt(segment, () =>
      field.type === 'relation' ? resolvePath(field, segment.name) : withPart(reached!, segment.name),
    );
  }
  return { path, target: checkAt(token, () => resolvePath(from, path)) };
}

/** The path to a date part, unless a field whose own name holds `__` has taken it. */
export function partPath(from: RelationField, path: string, part: string): Path | undefined {
  const target = findTarget(from, `${path}__${part}`);
  return target?.parts.at(-1) === part ? { path: `${path}__${part}`, target } : undefined;
}

export function writeNames(names: readonly string[]): string {
  const isBare = (name: string): boolean =>
    /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name) && !(names.length === 1 && isReserved(name.toLowerCase()));
  return names.map((name) => (isBare(name) ? name : writeQuoted(name, '`'))).join('.');
}

/** The reader joins names with `__` again, so any cut is right, and the schema only chooses the best. */
export function writePath(path: string, from: RelationField | undefined): string {
  const target = from && findTarget(from, path);
  const names = target && [...target.steps.map((step) => step.name), ...target.parts];
  return writeNames(names?.join('__') === path ? names : path.split('__'));
}
