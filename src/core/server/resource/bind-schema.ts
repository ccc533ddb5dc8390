import { parseUrl } from '../../base/url/parse-url.js';
import { splitUrl } from '../../base/url/split-url.js';
import { valueTypes } from '../../base/values/value-types.js';
import { duration } from '../../spec/field-types/duration.js';
import { ip } from '../../spec/field-types/ip.js';
import { withFieldTypes } from '../../spec/field-types/with-field-types.js';
import { behaviourOf } from '../../spec/schema/special.js';
import type { Field, RelationField, Schema } from '../../spec/schema/types.js';
import type { Fetch } from '../http/fetch-json.js';
import type { NamesFetch } from './names-fetch.js';
import { routeUrl } from './routes.js';

/** The resource that a schema is about. */
export interface SchemaOwner {
  key: string;
  url: string;
  fetch: Fetch;
}

/** Where the resource would ask for a relation's names, or undefined where they are not its to ask for. */
function endpointOf(autocomplete: string, listUrl: string, isDescribed: boolean): string | undefined {
  const { base } = splitUrl(autocomplete);
  const own = splitUrl(routeUrl(listUrl, 'schema/names')).base;
  const isPath = /^\/(?![/\\])/.test(base);
  // A proxy may have cut a prefix off the path that the server saw.
  if (base === own || (isPath && base.includes('/schema/names') && own.endsWith(base))) return own;
  if (!isDescribed || !isPath) return undefined;
  return (/^(?:https?:)?\/\/[^/?#]+/i.exec(listUrl)?.[0] ?? '') + base;
}

const isUsable = (field: Field): boolean =>
  Object.hasOwn(valueTypes, field.type) || Boolean(behaviourOf(field));

function namesFetch(endpoint: string, { key, url, fetch }: SchemaOwner): NamesFetch {
  const fixed = endpoint.includes('/schema/names') ? [...(parseUrl(url)?.searchParams ?? [])] : [];
  const send: Fetch = (asked, init) => {
    const params = new URLSearchParams(splitUrl(asked).query);
    const lacking = fixed.filter(([name]) => !params.has(name));
    return fetch(`${endpoint}?${new URLSearchParams([...params, ...lacking])}`, init);
  };
  return Object.assign(send, { key });
}

/**
 * A list's schema, ready for use: the companion's field types work, and names are asked for through the resource.
 * Where the server described it, its URLs are the server's own, and a field of a type that is newer than this code is left out.
 */
export function bindSchema(schema: Schema, owner: SchemaOwner | undefined, isDescribed: boolean): Schema {
  // A schema may refer to itself.
  const copies = new Map<Schema, Schema>();

  function copyRelation(field: RelationField): RelationField {
    const endpoint = owner && field.autocomplete && endpointOf(field.autocomplete, owner.url, isDescribed);
    return {
      ...field,
      fields: copy(field.fields),
      ...(endpoint && { fetchNames: namesFetch(endpoint, owner) }),
    };
  }

  function copy(fields: Schema): Schema {
    if (!copies.has(fields)) {
      const made: Record<string, Field> = { ...fields };
      copies.set(fields, made);
      for (const [name, field] of Object.entries(fields)) {
        // A field that is badly written is reported where a path meets it.
        if (!field || (field.type === 'relation' && !field.fields)) continue;
        if (field.type === 'relation') made[name] = copyRelation(field);
        else made[name] = withFieldTypes({ field }, [ip, duration]).field;
        if (isDescribed && field.type !== 'relation' && !isUsable(made[name])) delete made[name];
      }
    }
    return copies.get(fields)!;
  }
  return copy(schema);
}
