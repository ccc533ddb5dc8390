import type { Field } from '../../spec/schema/types.js';
import type { Fetch } from '../http/fetch-json.js';

/** Sends a relation's `autocomplete` requests through the resource that `key` names. */
export type NamesFetch = Fetch & { key: string };

/** `bindSchema` hangs it on the field. As a function it is left out of JSON, and `sameData` sees when it changes. */
export const namesFetchOf = (field: Field): NamesFetch | undefined =>
  (field as { fetchNames?: NamesFetch }).fetchNames;
