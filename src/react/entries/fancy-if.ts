'use client';

export { FancyIf, type FancyIfProps } from '../app/fancy-if/fancy-if.js';
export {
  useCondition,
  type ConditionState,
  type UseConditionOptions,
} from '../app/fancy-if/use-condition.js';
export type { Permissions } from '../app/fancy-if/permissions.js';
