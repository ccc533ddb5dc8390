import { createContext, useContext } from 'react';
import type { FilterActions } from '../../../core/filter/builder/actions.js';
import type { FilterGroup } from '../../../core/filter/builder/nodes.js';
import type { Widgets } from '../../inputs/widgets/types.js';
import type { FilterBuilderMessages } from './messages.js';

/** What every rule and group needs. It does not change as they are edited, so only the edited one renders. */
export interface BuilderContext {
  actions: FilterActions;
  messages: FilterBuilderMessages;
  widgets: readonly Widgets[];
  locale: string;
  timeZone: string;
  disabled: boolean;
  hasLocked: boolean;
  maxDepth: number;
  /** Set while the filter has `maxRules` rules. */
  isFull: boolean;
  /** The rules that the server refused, and why. */
  refused: { ids: readonly string[]; message: string } | undefined;
  /** The whole tree, for a handler. Reading it in a render would not follow its changes. */
  getRoot(): FilterGroup;
  announce(text: string): void;
  /** Makes an edit, moves focus into the node whose id it returns, and says what happened. */
  perform(edit: () => string | void, announcement: string, selector?: string): void;
}

export const Builder = createContext<BuilderContext | undefined>(undefined);

export const useBuilder = (): BuilderContext => useContext(Builder)!;

/** How many groups are around a node. */
export const Depth = createContext(1);

/** Whether `maxDepth` leaves room for a group here. */
export const useCanNest = (): boolean => useContext(Depth) < useBuilder().maxDepth;
