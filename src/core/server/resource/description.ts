import { isObject } from '../../base/data/is-object.js';
import { orError } from '../../base/data/to-error.js';
import { quote } from '../../base/text/quote.js';
import { getZone } from '../../base/values/zone.js';
import type { ListFacts } from '../../list/table/query.js';
import type { Schema } from '../../spec/schema/types.js';
import { HttpError, ReplyError } from '../http/errors.js';
import { readActions, type ActionOffer } from './action-offer.js';
import { readFacts } from './list-reply.js';
import { readOffer, type TallyOffer } from './tally-offer.js';

/** What a server says about its list. One that has only `schema/` gives only the schema. */
export interface ListDescription extends ListFacts {
  schema: Schema;
  /** Whether it accepts `regex` and `iregex`. */
  allowRegex?: boolean;
  /** Whether it accepts expressions, and sorts by a relation's count. */
  allowExpressions?: boolean;
  /** What it can group by and total, where it has tallies. */
  tally?: TallyOffer;
  /** The actions that this user may run. */
  actions?: readonly ActionOffer[];
  /** Set where this user may export, with the most rows that one export holds. */
  export?: { maxRows: number };
}

const isSchema = (value: unknown): value is Schema =>
  isObject(value) &&
  !Array.isArray(value) &&
  Object.values(value).every((field) => isObject(field) && typeof field.type === 'string');

const isNotFound = (error: unknown): error is HttpError => error instanceof HttpError && error.status === 404;

function readExport(said: unknown): ListDescription['export'] {
  // A renderer may have turned the key to camel case.
  const maxRows = isObject(said) && (said.max_rows ?? said.maxRows);
  return typeof maxRows === 'number' ? { maxRows } : undefined;
}

const ADVICE = "Check the list's URL. If its server does not describe it, give ChangeList a schema.";

/** Asks `schema/list/`, or else `schema/`. */
export async function fetchDescription(read: (route: string) => Promise<unknown>): Promise<ListDescription> {
  const reply = await read('schema/list').catch((error: unknown) => {
    // A site may answer every unknown URL with its page.
    if (!isNotFound(error) && !(error instanceof ReplyError)) throw error;
  });
  if (isObject(reply) && isSchema(reply.schema)) {
    const { timeZone, searchFields } = readFacts(reply) ?? {};
    const features = isObject(reply.features) ? reply.features : {};
    const tally = readOffer(features.tally);
    const actions = readActions(features.actions);
    const exported = readExport(features.export);
    return {
      schema: reply.schema,
      // The list's own reply reports a zone that this engine does not know.
      timeZone: orError(() => getZone(timeZone)) instanceof Error ? undefined : timeZone,
      searchFields,
      allowRegex: features.regex === true,
      allowExpressions: features.expressions === true,
      ...(tally && { tally }),
      ...(actions && { actions }),
      ...(exported && { export: exported }),
    };
  }
  const schema = await read('schema').catch((error: unknown) => {
    if (isNotFound(error)) error.message += ` ${ADVICE}`;
    throw error;
  });
  if (!isSchema(schema))
    throw new ReplyError(`The list's schema/ gave ${quote(schema)}, which is no schema. ${ADVICE}`, schema);
  return { schema };
}
