import { createContext, useContext } from 'react';
import type { BasicActions } from '../../../core/filter/builder/actions.js';
import type { FilterGroup } from '../../../core/filter/builder/nodes.js';
import type { Widgets } from '../../inputs/widgets/types.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import type { FilterBuilderMessages } from './messages.js';

export type Extras = typeof import('./extras.js');

/** What every rule and group needs. It does not change as they are edited, so only the edited one renders. */
export interface BuilderContext {
  actions: BasicActions;
  messages: FilterBuilderMessages;
  widgets: readonly Widgets[];
  locale: string;
  timeZone: string;
  disabled: boolean;
  /** Undefined until they have come. */
  extras: Extras | undefined;
  loadExtras(): void;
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

/** The extras, which are fetched if they are needed here. */
export function useExtras(isNeeded: boolean): Extras | undefined {
  const { extras, loadExtras } = useBuilder();
  useBeforePaint(() => {
    if (isNeeded && !extras) loadExtras();
  }, [isNeeded, extras, loadExtras]);
  return extras;
}

/** How many groups are around a node. */
export const Depth = createContext(1);

/** Whether `maxDepth` leaves room for a group here. */
export const useCanNest = (): boolean => useContext(Depth) < useBuilder().maxDepth;
