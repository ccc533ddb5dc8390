import type { ReactNode } from 'react';
import type { Condition } from '../../../core/app/conditions/types.js';
import { useCondition, type UseConditionOptions } from './use-condition.js';

export interface FancyIfProps extends UseConditionOptions {
  /** A condition in the prefix form, or one from `createConditions`. */
  test: string | Condition;
  /** The values that its paths start from. @default {} */
  context?: object;
  /** Shown once the condition is known to hold. */
  children?: ReactNode;
  /** Shown once it is known not to. @default nothing */
  fallback?: ReactNode;
  /** Shown while a permission is awaited. @default nothing */
  pendingFallback?: ReactNode;
  /** Shown where a permission could not be checked. @default nothing */
  errorFallback?(error: Error, retry: () => void): ReactNode;
}

/** Shows its children where a condition holds, with no element of its own. It only hides: the server must still enforce. */
export function FancyIf({
  test,
  context,
  children,
  fallback,
  pendingFallback,
  errorFallback,
  ...options
}: FancyIfProps): ReactNode {
  const { holds, status, error, retry } = useCondition(test, context, options);
  if (error) return errorFallback?.(error, retry);
  return status === 'pending' ? pendingFallback : holds ? children : fallback;
}
