import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { Id, Resource } from '../../core/server/resource/create-resource.js';
import { useErrorHandler } from './error-handlers.js';
import { useClient } from './use-client.js';
import { keyOf } from './use-resource-queries.js';

export interface ResourceMutations<Row, Input> {
  create: UseMutationResult<Row | undefined, Error, Input | FormData>;
  update: UseMutationResult<Row | undefined, Error, { id: Id; data: Input | FormData }>;
  patch: UseMutationResult<Row | undefined, Error, { id: Id; data: Partial<Input> | FormData }>;
  delete: UseMutationResult<void, Error, Id>;
}

function useWrite<Result, Variables>(
  resource: { key: string },
  mutationFn: (variables: Variables) => Promise<Result>,
): UseMutationResult<Result, Error, Variables> {
  const client = useClient();
  const onError = useErrorHandler();
  // Also after a failure, since a write whose reply was lost may have happened.
  const onSettled = (): void => void client.invalidateQueries({ queryKey: keyOf(resource) });
  return useMutation<Result, Error, Variables>({ mutationFn, retry: false, onError, onSettled }, client);
}

/** The writes of a resource. None is ever retried, and each refreshes the resource's lists and rows. */
export function useResourceMutations<Row, Input>(
  resource: Resource<Row, Input>,
): ResourceMutations<Row, Input> {
  return {
    create: useWrite(resource, (data) => resource.create(data)),
    update: useWrite(resource, ({ id, data }) => resource.update(id, data)),
    patch: useWrite(resource, ({ id, data }) => resource.patch(id, data)),
    delete: useWrite(resource, (id) => resource.delete(id)),
  };
}
