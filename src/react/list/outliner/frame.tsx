import {
  createContext,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Section } from '../../../core/list/outline/types.js';
import { Button } from '../../shared/controls/button.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import type { DisplayProps } from './section.js';
import { useOutliner, type OutlinerState, type UseOutlinerOptions } from './use-outliner.js';

export interface FrameProps<Item>
  extends UseOutlinerOptions<Item>, DisplayProps, Omit<ComponentPropsWithoutRef<'div'>, 'children' | 'id'> {}

interface Frame<Item> {
  state: OutlinerState<Item>;
  root: RefObject<HTMLDivElement | null>;
  /** Puts the root, the buttons and the table of contents around the sections. */
  wrap(body: ReactNode, onJump?: (section: Section<Item>) => void): ReactElement;
}

interface Surroundings {
  state: OutlinerState<unknown>;
  numbered: boolean | undefined;
  onJump?(section: Section<unknown>): void;
}

/** What a table of contents knows of the Outliner that it is in. */
export const Around = /* @__PURE__ */ createContext<Surroundings | undefined>(undefined);

/** What the plain and the virtual Outliner share. */
export function useFrame<Item>(props: FrameProps<Item>, ref: ForwardedRef<HTMLDivElement>): Frame<Item> {
  /* eslint-disable @typescript-eslint/no-unused-vars -- named only to keep them off the root */
  const {
    items,
    sectionizers,
    expansion,
    defaultExpansion,
    onExpansionChange,
    locale,
    timeZone,
    ...display
  } = props;
  const {
    messages: ownMessages,
    headingLevel,
    sticky,
    numbered,
    contents,
    collapsible,
    ...rootProps
  } = display;
  /* eslint-enable @typescript-eslint/no-unused-vars */
  const state = useOutliner(props);
  const { sections, messages } = state;
  const root = useRootRef(ref, ':scope > [data-part="body"]');
  const [region, announce] = useAnnouncer();

  const wrap: Frame<Item>['wrap'] = (body, onJump) => {
    const button = (part: string, text: string, act: () => void, said: string): ReactElement => (
      <Button
        part={part}
        onClick={() => {
          act();
          announce(said);
        }}
      >
        {text}
      </Button>
    );
    const hasHeadings = !!sections[0]?.sectionizer;
    return (
      <div
        {...rootProps}
        ref={root}
        data-cl="outliner"
        data-part="root"
        data-sticky={sticky ? '' : undefined}
      >
        {hasHeadings && collapsible && (
          <div data-part="toolbar">
            {button('expand-all', messages.expandAll, state.expandAll, messages.expanded)}
            {button('collapse-all', messages.collapseAll, state.collapseAll, messages.collapsed)}
          </div>
        )}
        {hasHeadings && (
          <Around.Provider value={{ state, numbered, onJump } as Surroundings}>{contents}</Around.Provider>
        )}
        {body}
        {region}
      </div>
    );
  };
  return { state, root, wrap };
}
