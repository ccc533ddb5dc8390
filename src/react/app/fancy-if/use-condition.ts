import { useQueries } from '@tanstack/react-query';
import { useEffect, useMemo, useReducer } from 'react';
import { evaluateCondition } from '../../../core/app/conditions/evaluate.js';
import { parseCondition } from '../../../core/app/conditions/parse.js';
import type { Condition } from '../../../core/app/conditions/types.js';
import { useErrorHandler } from '../../server/error-handlers.js';
import { useClient } from '../../server/use-client.js';
import { useProvided } from '../../shared/defaults.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { openInquiry, type Permissions } from './permissions.js';

export interface UseConditionOptions {
  /** Where permissions are looked up. @default the provider's */
  permissions?: Permissions;
  /** The field that holds a record's key. @default 'pk', or else 'id' */
  pk?: string;
}

export interface ConditionState {
  /** True only once the condition is known to hold. */
  holds: boolean;
  /** Whether it is decided, waits for a permission, or could not check one. */
  status: 'success' | 'pending' | 'error';
  error: Error | undefined;
  /** Asks again for the permissions that the condition used. */
  retry(): void;
}

/** Whether a condition on values and permissions holds. Bad syntax throws a `ConditionError`. */
export function useCondition(
  test: string | Condition,
  context: object = {},
  { permissions, pk }: UseConditionOptions = {},
): ConditionState {
  const client = useClient();
  const condition = useMemo(() => (typeof test === 'string' ? parseCondition(test) : test), [test]);
  const provided = useProvided<Permissions>('permissions').at(-1);
  const inquiry = openInquiry(permissions ?? provided, client, pk);
  const result = evaluateCondition(condition, context, { can: inquiry.can, pk });
  const { queries, error } = inquiry;
  // Each answer renders again, and that evaluation gets one permission further.
  useQueries({ queries }, client);

  const handle = useErrorHandler();
  const errorRef = useLatest(error);
  // By message, since a `has` that throws makes a new error in every render.
  useEffect(() => handle(errorRef.current), [handle, errorRef, error?.message]);

  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  return {
    holds: result === true,
    status: error ? 'error' : result === undefined ? 'pending' : 'success',
    error,
    retry() {
      for (const { queryKey } of queries) void client.invalidateQueries({ queryKey });
      renderAgain();
    },
  };
}
