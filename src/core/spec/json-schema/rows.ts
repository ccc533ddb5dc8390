import { partsOf } from '../../base/values/date-parts.js';
import { findTarget, isToMany, keyName, withPart, type Target } from '../schema/path.js';
import type { RelationField, Schema } from '../schema/types.js';
import { literal } from './keywords.js';
import { isOwnDay } from './rules.js';

/** A way for a path to end: a field's name, and any date parts after it. Both are patterns. */
export interface Ending {
  name: string;
  parts: string;
  target: Target;
  /** Set for a relation. */
  related?: Rows;
}

export interface Link {
  /** As a pattern. */
  name: string;
  many: boolean;
  to: Rows;
}

/** One kind of row. Relations that have the same fields and key lead to the same one. */
export interface Rows {
  /** Its place in the list of all. */
  index: number;
  endings: Ending[];
  links: Link[];
  /** Whether a to-many relation leads here, so that a spec can be about these rows. */
  isListed: boolean;
}

const MOST_KINDS = 20_000;

function withParts(ending: Ending): Ending[] {
  const { target, parts } = ending;
  const further = partsOf(target.type).flatMap((part) =>
    withParts({ ...ending, parts: `${parts}__${part}`, target: withPart(target, part) }),
  );
  return [ending, ...further];
}

/** Every kind of row that can be reached, the root first. */
export function rowsFrom(root: RelationField): Rows[] {
  const known = new Map<Schema, Map<string, Rows>>();
  const found: [RelationField, Rows][] = [];
  function rowsOf(relation: RelationField): Rows {
    const byKey = known.get(relation.fields) ?? new Map<string, Rows>();
    known.set(relation.fields, byKey);
    const seen = byKey.get(keyName(relation));
    if (seen) return seen;
    if (found.length === MOST_KINDS)
      throw new TypeError(
        'The schema has no end. Where it refers to itself, give the same object of fields each time.',
      );
    const rows: Rows = { index: found.length, endings: [], links: [], isListed: false };
    byKey.set(keyName(relation), rows);
    found.push([relation, rows]);
    return rows;
  }

  rowsOf(root).isListed = true;
  for (const [relation, { endings, links }] of found) {
    for (const written of new Set([...Object.keys(relation.fields), 'pk'])) {
      const target = findTarget(relation, written);
      if (!target) continue;
      const name = literal(written);
      if (target.field.type === 'relation') {
        const link = { name, many: isToMany(target.field), to: rowsOf(target.field) };
        link.to.isListed ||= link.many;
        links.push(link);
        endings.push({ name, parts: '', target, related: link.to });
      } else endings.push(...withParts({ name, parts: isOwnDay(target) ? '(?:__date)*' : '', target }));
    }
  }
  return found.map(([, rows]) => rows);
}
