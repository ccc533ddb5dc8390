import { comparableTypes } from '../../base/values/comparable-types.js';
import type { ValueType } from '../../base/values/value-types.js';
import type { Target } from './path.js';

/** How the values at a target are read and compared. */
export const comparableOf = ({ special, type }: Pick<Target, 'special' | 'type'>): ValueType =>
  special ?? comparableTypes[type];
