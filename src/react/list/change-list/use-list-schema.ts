import { useMemo } from 'react';
import { FEW_ROWS } from '../../../core/backends/columns/row-table.js';
import { sameRows } from '../../../core/base/data/same-rows.js';
import { quote } from '../../../core/base/text/quote.js';
import { bindSchema } from '../../../core/server/resource/bind-schema.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import type { ListDescription } from '../../../core/server/resource/description.js';
import { inferSchema } from '../../../core/spec/schema/infer.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { useHandled } from '../../server/error-handlers.js';
import { useDescription } from '../../server/use-description.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';

export interface ListSchema<Row> {
  /** Undefined until the server has described the list. */
  schema: Schema | undefined;
  /** Undefined for rows in memory. */
  resource: Resource<Row, never> | undefined;
  description: ListDescription | undefined;
  /** Why there is no description. */
  failure: Pick<Rows<Row>, 'error' | 'retry' | 'isLoading'> | undefined;
}

/** What a list accepts. The app's word comes first, but a header never offers a sort that the server is known to refuse. */
export function allowedIn(
  { description }: Pick<ListSchema<unknown>, 'description'>,
  own: Pick<ListDescription, 'allowRegex' | 'allowExpressions'>,
): Record<'allowRegex' | 'allowExpressions' | 'sortsByCount', boolean> {
  const allowExpressions = own.allowExpressions ?? description?.allowExpressions ?? false;
  return {
    allowRegex: own.allowRegex ?? description?.allowRegex ?? false,
    allowExpressions,
    sortsByCount: allowExpressions && description?.allowExpressions !== false,
  };
}

/** The app's schema, or else the server's, or one that fits the rows. */
export function useListSchema<Row extends object>(
  source: readonly Row[] | Resource<Row, never>,
  given: Schema | undefined,
  component = 'ChangeList',
): ListSchema<Row> {
  const rows = Array.isArray(source) ? (source as readonly Row[]) : undefined;
  const resource = rows ? undefined : (source as Resource<Row, never>);
  if (!rows && typeof resource?.list !== 'function') {
    throw new TypeError(
      `${component}'s source is ${quote(source)}. Pass an array of rows, or createResource({ url }).`,
    );
  }
  const asked = given ? undefined : resource;
  if (asked && !asked.describe)
    throw new TypeError(`${component}'s source has no describe(), so it needs a schema. Pass one.`);

  const { data, error, isFetching, refetch } = useDescription(asked);
  const description = asked && data;
  const fault = asked && !data ? error : null;
  useHandled(fault);

  // A copy, since the app may add to its array. A long list that holds the same rows is not read again.
  const copy = useMemo(() => (given ? undefined : rows?.slice()), [given, rows]);
  const unknownRows = useStable(copy, (kept, next) => (next?.length ?? 0) > FEW_ROWS && sameRows(kept, next));
  const inferred = useMemo(() => unknownRows && inferSchema(unknownRows), [unknownRows]);
  const plain = useStable(given ?? inferred ?? description?.schema);
  const latest = useLatest(resource);
  const { key, url } = resource?.fetch ? resource : { key: undefined, url: undefined };
  const isDescribed = asked !== undefined;
  const schema = useMemo(() => {
    // A resource written inline is a new one on every render.
    const fetch = (to: string, init: RequestInit): Promise<Response> => latest.current!.fetch!(to, init);
    return plain && bindSchema(plain, key && url ? { key, url, fetch } : undefined, isDescribed);
  }, [plain, key, url, latest, isDescribed]);

  const failure = fault ? { error: fault, retry: () => void refetch(), isLoading: isFetching } : undefined;
  return { schema, resource, description, failure };
}
