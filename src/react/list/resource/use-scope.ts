import { useMemo } from 'react';
import { quote } from '../../../core/base/text/quote.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import type { Ordering } from '../../../core/spec/check/ordering.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { useHandled } from '../../server/error-handlers.js';
import { useInquiry, type Inquiry } from '../../server/tallies/use-inquiry.js';
import { useTallySource, type KeyedSource } from '../../server/tallies/use-tally-source.js';
import { useDefault, useLocale } from '../../shared/defaults.js';
import { usePaused } from '../../shared/primitives/use-paused.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { allowedIn, useListSchema } from '../change-list/use-list-schema.js';
import { TYPING_MS } from '../change-list/use-list-state.js';

export interface ScopeOptions<Row> {
  /** A Resource whose server has tallies. */
  source: Resource<Row, never>;
  /** The fields. It may be written inline. @default what the server describes */
  schema?: Schema;
  /** Picks the rows. A change is sent once typing pauses. @default every row */
  filter?: ExpressionSpec;
  /** For the server's search. A change is sent once typing pauses. */
  search?: string;
  /** Of the rows on a page, as in `['-rating']`. */
  ordering?: Ordering;
  /** Accepts `regex` and `iregex` in the filter. @default what the server describes, or false */
  allowRegex?: boolean;
  /** Accepts expressions in the filter. @default what the server describes, or false */
  allowExpressions?: boolean;
  /** For letters, order and headings. @default the provider's, or the page's language */
  locale?: string;
  /** The zone that datetimes are read in. @default the provider's, the Resource's, the server's, or 'UTC' */
  timeZone?: string;
}

/** Something that a server is asked for. */
export type Loaded<Value> =
  | { status: 'loading' }
  /** With `isStale`, it is still that of the filter, the search or the page from before. */
  | ({ status: 'ready'; isStale: boolean } & Value)
  | Failure;

export interface Failure {
  status: 'failed';
  error: Error;
  /** Undefined where trying again cannot help. */
  retry: (() => void) | undefined;
}

/** The rows of a Resource that a component is about. */
export interface Scope<Row> {
  resource: Resource<Row, never>;
  /** Undefined until the server has described the list. */
  schema: Schema | undefined;
  tallies: KeyedSource | undefined | null;
  filter: Spec;
  search: string;
  /** Whether the app has changed those two since. */
  isBehind: boolean;
  locale: string;
  /** The app's zone, which the server is sent. */
  sentZone: string | undefined;
  /** That, or else the server's where it is known. */
  timeZone: string | undefined;
  /** Why nothing can be asked. */
  failure: Failure | undefined;
}

/** `name` is the component's, for errors. */
export function useScope<Row extends object>(name: string, given: ScopeOptions<Row>): Scope<Row> {
  const { source: resource } = given;
  if (typeof resource?.list !== 'function') {
    throw new TypeError(
      `${name}'s source is ${quote(resource)}. Pass createResource({ url }), or for rows in memory use ${name.replace('Resource', '')}.`,
    );
  }
  const { schema, description, failure: undescribed } = useListSchema(resource, given.schema, name);
  const { allowRegex, allowExpressions } = allowedIn({ description }, given);
  const locale = useLocale(given.locale);
  const sentZone = useDefault('timeZone', given.timeZone) ?? resource.timeZone;
  const timeZone = sentZone ?? description?.timeZone;
  const options = useMemo(
    () => schema && { schema, timeZone, allowRegex, allowExpressions },
    [schema, timeZone, allowRegex, allowExpressions],
  );

  // Another resource is asked at once, and never with the filter that was meant for this one.
  const current = useStable({
    key: resource.key,
    filter: (given.filter ?? []) as Spec,
    search: given.search?.trim() ?? '',
  });
  const paused = usePaused(current, TYPING_MS);
  const asked = paused.key === current.key ? paused : current;
  const { filter, search } = asked;
  const checked = useMemo(() => options && attempt(() => checkSpec(filter, options)), [filter, options]);
  const tallies = useTallySource({ resource, description, search, sentZone, options });

  let failure: Scope<Row>['failure'];
  if (checked instanceof SpecError) failure = { status: 'failed', error: checked, retry: undefined };
  else if (undescribed && !undescribed.isLoading)
    failure = { status: 'failed', error: undescribed.error!, retry: undescribed.retry };
  return {
    resource,
    schema,
    tallies,
    filter,
    search,
    isBehind: asked !== current,
    locale,
    sentZone,
    timeZone,
    failure,
  };
}

/** An inquiry about a scope's rows. These components are nothing without tallies, so a lack of them is a failure. */
export function useCounted<Answer extends object>(
  { tallies, failure, isBehind }: Scope<unknown>,
  inquiry: Inquiry<Answer> | undefined,
): Loaded<{ answer: Answer }> {
  const found = useInquiry(tallies, failure ? undefined : inquiry);
  useHandled(found.status === 'failed' ? found.error : undefined);
  if (failure) return failure;
  if (found.status === 'unavailable') return { status: 'failed', error: found.error, retry: undefined };
  return found.status === 'ready' && isBehind ? { ...found, isStale: true } : found;
}
