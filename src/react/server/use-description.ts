import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Resource } from '../../core/server/resource/create-resource.js';
import type { ListDescription } from '../../core/server/resource/description.js';
import { useClient } from './use-client.js';
import { keyOf, READ } from './use-resource-queries.js';

/** What a server says about its list. Unless it `isWanted`, only what is already known is given. */
export function useDescription(
  resource: Pick<Resource<unknown, never>, 'key' | 'describe'> | undefined,
  isWanted = true,
): UseQueryResult<ListDescription> {
  return useQuery<ListDescription>(
    {
      ...READ,
      queryKey: resource ? [...keyOf(resource), 'description'] : ['changelist', 'none'],
      queryFn: ({ signal }) => resource!.describe!({ signal }),
      enabled: resource !== undefined && isWanted,
      staleTime: 300_000,
      // An app's default would lend another list's description.
      placeholderData: undefined,
    },
    useClient(),
  );
}
