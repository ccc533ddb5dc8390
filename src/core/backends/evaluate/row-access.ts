import { isObject } from '../../base/data/is-object.js';
import { rowError } from '../../base/data/row-error.js';
import { quote } from '../../base/text/quote.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import { cutAtToMany, isToMany, keyName, type Step } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';

export type Getter = (row: unknown) => unknown;

/** A relation's rows, and its path from the root for errors to name: '' at the root. */
export interface Place {
  relation: RelationField;
  path: string;
}

export function enter(place: Place, { name, field }: Step): Place {
  return { relation: field as RelationField, path: place.path ? `${place.path}__${name}` : name };
}

/**
 * Reads one field of a row, which may have arrived as an object, as its bare key, or not at all.
 * A cell that people wrote is given as a server would send it, unless it is wanted `asWritten`.
 */
export function fieldGetter(place: Place, step: Step, asWritten = false): Getter {
  const { name, field } = step;
  const isKey = name === keyName(place.relation);

  function fromBareKey(key: unknown): unknown {
    if (key == null || isKey) return key;
    const subject = place.path ? `The relation ${quote(place.path)}` : 'A row';
    throw rowError(
      enter(place, step).path,
      `${subject} arrived as the bare key ${quote(key)}, so its ${quote(name)} cannot be read. ` +
        'Send it as a nested object, or filter on the server.',
    );
  }

  // Getters of class instances count as fields; `constructor` and its like do not.
  const get: Getter =
    name in Object.prototype
      ? (row) => (isObject(row) ? (Object.hasOwn(row, name) ? row[name] : undefined) : fromBareKey(row))
      : (row) => (isObject(row) ? row[name] : fromBareKey(row));
  const read = asWritten ? undefined : cellReader(field);
  if (field.type !== 'relation') return read ? (row) => read(get(row)) : get;

  const many = isToMany(field);
  return (row) => {
    const related = get(row);
    if (related == null || Array.isArray(related) === many) return related;
    throw rowError(
      enter(place, step).path,
      `The relation ${quote(enter(place, step).path)} arrived as ${quote(related)}. ` +
        (many ? 'Send an array, since the schema says many.' : 'Send one row, or set many in the schema.'),
    );
  };
}

/** Reads through steps of which only the last may be to-many. */
export function pathGetter(from: Place, steps: readonly Step[], asWritten?: boolean): Getter {
  let place = from;
  let get: Getter | undefined;
  for (const step of steps) {
    const before = get;
    const next = fieldGetter(place, step, asWritten);
    get = before ? (row) => next(before(row)) : next;
    place = enter(place, step);
  }
  return get ?? ((row) => row);
}

/** A getter for each stretch of a path between its to-many relations, and where that stretch ends. */
export function stretchesOf(
  from: Place,
  steps: readonly Step[],
  asWritten?: boolean,
): { get: Getter; end: Place }[] {
  let end = from;
  return cutAtToMany(steps).map((stretch) => {
    const get = pathGetter(end, stretch, asWritten);
    end = stretch.reduce(enter, end);
    return { get, end };
  });
}
