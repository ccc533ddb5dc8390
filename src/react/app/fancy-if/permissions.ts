import type { QueryClient, UseQueryOptions } from '@tanstack/react-query';
import { requireAnswer } from '../../../core/app/conditions/evaluate.js';
import { fingerprint } from '../../../core/app/conditions/fingerprint.js';
import { sameData } from '../../../core/base/data/same-data.js';
import { toError } from '../../../core/base/data/to-error.js';
import { quote } from '../../../core/base/text/quote.js';
import { retryDelay, shouldRetry } from '../../../core/server/http/retry.js';

interface KnownPermissions {
  /** Answers while rendering. `object` is null for the whole class. Undefined leaves it to `fetch`, or else means no. */
  has(permission: string, object: unknown): boolean | undefined;
  fetch?: undefined;
}

interface FetchedPermissions extends Partial<Pick<KnownPermissions, 'has'>> {
  /** Whose answers these are, or null for a visitor. Each user has a cache of their own. */
  user: string | number | null;
  /** Answers later. Components that ask the same thing share one call. */
  fetch(permission: string, object: unknown, options: { signal: AbortSignal }): Promise<boolean>;
  /** Objects with the same key share an answer. @default all that the object holds */
  cacheKey?(object: unknown): string | number;
  /** Milliseconds for which an answer is fresh. @default 30000 */
  staleTime?: number;
}

/** Where FancyIf and `useCondition` learn what the user may do. */
export type Permissions = KnownPermissions | FetchedPermissions;

export type PermissionQuery = UseQueryOptions<boolean>;

function queryFor(
  source: FetchedPermissions,
  permission: string,
  object: unknown,
  pk?: string,
): PermissionQuery {
  const key = object === null ? null : (source.cacheKey?.(object) ?? fingerprint(object, pk));
  return {
    queryKey: ['changelist', 'permission', source.user, permission, key],
    queryFn: async ({ signal }) =>
      requireAnswer(permission, await source.fetch(permission, object, { signal })),
    staleTime: source.staleTime ?? 30_000,
    retry: shouldRetry,
    retryDelay,
    // The app's own defaults must neither invent an answer nor throw a failure at the page.
    initialData: undefined,
    throwOnError: false,
    notifyOnChangeProps: ['status', 'data', 'error'],
  };
}

export interface Inquiry {
  can(permission: string, object: unknown): boolean | undefined;
  /** The queries that `can` looked at, for the caller to keep running. */
  queries: PermissionQuery[];
  error?: Error;
}

/** Answers one evaluation from what is known now. It starts nothing, so it is safe while rendering. */
export function openInquiry(source: Permissions | undefined, client: QueryClient, pk?: string): Inquiry {
  if (source?.fetch && source.user === undefined)
    throw new TypeError(
      'Permissions with "fetch" need "user", so that no user gets another\'s answers. Give an id, or null.',
    );

  function answer(source: Permissions, permission: string, object: unknown): boolean | undefined {
    const known = source.has?.(permission, object);
    if (known !== undefined || !source.fetch) return requireAnswer(permission, known ?? false);
    const query = queryFor(source, permission, object, pk);
    if (!inquiry.queries.some(({ queryKey }) => sameData(queryKey, query.queryKey)))
      inquiry.queries.push(query);
    const state = client.getQueryState<boolean>(query.queryKey);
    if (state?.status === 'error') throw state.error;
    return state?.data;
  }

  const inquiry: Inquiry = {
    queries: [],
    can(permission, object) {
      if (!source?.has && !source?.fetch)
        throw new TypeError(
          `Nothing answers for the permission ${quote(permission)}. Give "permissions", with "has" or "fetch", to ChangelistProvider.`,
        );
      try {
        return answer(source, permission, object);
      } catch (thrown) {
        inquiry.error = toError(thrown, 'A permission could not be checked.');
        return undefined;
      }
    },
  };
  return inquiry;
}
