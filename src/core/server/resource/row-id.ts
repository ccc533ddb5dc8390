import { isObject } from '../../base/data/is-object.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { HttpError, ResourceError } from '../http/errors.js';

export type Id = string | number | bigint;

export function segmentOf(id: Id): string {
  // Each of these would reach the list itself, or a row that was not meant.
  if (id == null || typeof id === 'object' || Number.isNaN(id) || /^\.{0,2}$/.test(String(id)))
    throw new TypeError(`${quote(id)} is not a row's id.`);
  return encodeURIComponent(String(id));
}

// DefaultRouter reads these endings as the reply's format. For one that no renderer has, it answers 404 by itself.
const FORMAT = /^(.+)\.(?:json|api|csv|xml|yaml|xlsx|html|geojson|datatables)$/s;

/** The other row that a router may take an id for. Django decodes `%2F`, so "7/photo" may be an action on the row 7. */
export const mistakenFor = (id: Id, isWrite: boolean): string | undefined =>
  FORMAT.exec(String(id))?.[1] ?? (isWrite ? /^([^/]+)\//.exec(String(id))?.[1] : undefined);

const fieldsWith = (row: unknown, id: Id): string[] =>
  isObject(row) ? Object.keys(row).filter((name) => String(row[name]) === String(id)) : [];

/** Refuses unless the URL of `id` is sure not to lead to `other`: there is no such row, or their keys tell them apart. */
export async function checkIsNot(other: string, id: Id, read: (id: Id) => Promise<unknown>): Promise<void> {
  let otherRow: unknown;
  try {
    otherRow = await read(other);
  } catch (error) {
    if (!(error instanceof HttpError) || ![403, 404].includes(error.status)) throw error;
    // If the forbidden row is the same one, this is forbidden too.
    if (error.status === 403) await read(id);
    return;
  }
  const keys = fieldsWith(otherRow, other);
  if (fieldsWith(await read(id), id).some((name) => keys.includes(name))) return;
  throw new ResourceError(
    `The server may take the id ${quote(id)} for the row ${quote(other)}, so it was not used. ` +
      "Give the viewset a lookup_value_regex that matches the whole id, and its serializer the id's field.",
    coded('bad_setup'),
  );
}

/** Refuses what came from one of the list's own routes in place of a row. */
export function checkIsRow(reply: unknown, id: Id): void {
  const route = /^(?:schema|query)(?=\/|$)/.exec(String(id))?.[0];
  if (route && !fieldsWith(reply, id).length) {
    throw new ResourceError(
      `The reply for the id ${quote(id)} does not hold that id. The list's own ${route}/ hides such a row: give it another id.`,
      coded('bad_setup'),
    );
  }
}
