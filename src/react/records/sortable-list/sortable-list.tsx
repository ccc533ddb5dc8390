import {
  useState,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { toGetter, type Accessor } from '../../../core/base/data/accessor.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import { positionsFor, type Destination } from '../../../core/records/positions/reorder.js';
import { firstOf } from '../../../core/records/suggest/suggestion.js';
import { useMessages } from '../../shared/defaults.js';
import { DragHandle, type ImportSession } from '../../shared/drag/drag-handle.js';
import type { DragPlan, Place } from '../../shared/drag/types.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { sortableListMessages, type SortableListMessages } from './messages.js';
import { useSortableList, type UseSortableListOptions } from './use-sortable-list.js';

const importSession: ImportSession = () => import('../../shared/drag/session.js');

/** What an item's template is told about its place. */
export interface SortableRow {
  index: number;
  isFirst: boolean;
  isLast: boolean;
  /** Moves the item, and says so. */
  move(to: Destination): void;
}

export interface SortableListProps<Item>
  extends
    UseSortableListOptions<Item>,
    Omit<ComponentPropsWithoutRef<'div'>, 'children' | 'defaultValue' | 'onChange' | 'resource'> {
  /** An item's content. @default its label */
  children?: (item: Item, row: SortableRow) => ReactNode;
  /** Names an item, as a path or a function. @default its `label`, `name`, `title` or `text`, or else its id */
  itemLabel?: Accessor<Item>;
  /** Stops all moves. @default false */
  disabled?: boolean;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<SortableListMessages>;
}

// prettier-ignore
const HOOK_OPTIONS = [
  'value', 'defaultValue', 'onChange', 'resource', 'onSave', 'itemId', 'positionField', 'firstPosition',
] as const;

// These say nothing on a div, so they go to the list.
const LIST_ARIA = ['aria-label', 'aria-labelledby', 'aria-describedby'] as const;

function List<Item extends object>(
  props: SortableListProps<Item>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactElement {
  const [options, display] = splitProps(props, HOOK_OPTIONS);
  const [aria, own] = splitProps(display, LIST_ARIA);
  const { children, itemLabel, disabled, messages: ownMessages, style, ...rootProps } = own;
  const { items, apply, status, error } = useSortableList(options);
  const messages = useMessages('sortableList', sortableListMessages, ownMessages);
  const root = useRootRef(ref, ':scope > ol > li > [data-part="handle"], :scope > [data-part="empty"]');
  const [region, announce] = useAnnouncer();
  const [hasLoadFailed, setLoadFailed] = useState(false);

  const { keyOf } = positionsFor(options);
  const readLabel = itemLabel ? toGetter(itemLabel) : firstOf(['label', 'name', 'title', 'text']);
  const labelOf = (item: Item): string => String(readLabel(item) ?? '') || keyOf(item);

  function move(item: Item, to: Destination): void {
    if (disabled) return;
    const order = apply({ move: keyOf(item), to }).map(keyOf);
    announce(messages.moved(labelOf(item), messages.place(order.indexOf(keyOf(item)) + 1, order.length)));
  }

  const isDisabled = useLatest(disabled);
  function plan(handle: HTMLElement, id: string): DragPlan {
    const item = handle.parentElement!;
    const rows = Array.from(item.parentElement!.children);
    const from = rows.indexOf(item);
    const places = rows.map((element, index): Place => ({
      element,
      edge: index > from ? 'bottom' : 'top',
      label: messages.place(index + 1, rows.length),
      drop() {
        if (!isDisabled.current) apply({ move: id, to: index });
      },
    }));
    setLoadFailed(false);
    return { root: root.current!, item, places, from, messages, announce };
  }

  return (
    <div
      {...rootProps}
      ref={root}
      data-cl="sortable-list"
      data-part="root"
      data-status={status}
      // The line that shows where an item will land is placed against it, with or without the style sheet.
      style={{ position: 'relative', ...style }}
    >
      {items.length ? (
        // Safari drops the role of a list that has no markers.
        <ol role="list" data-part="items" {...aria}>
          {items.map((item, index) => (
            <li key={keyOf(item)} data-part="item">
              <DragHandle
                label={messages.move(labelOf(item))}
                importSession={importSession}
                plan={(handle) => plan(handle, keyOf(item))}
                onFail={() => setLoadFailed(true)}
                disabled={disabled}
              />
              <div data-part="content">
                {children ? (
                  children(item, {
                    index,
                    isFirst: index === 0,
                    isLast: index === items.length - 1,
                    move: (to) => move(item, to),
                  })
                ) : (
                  <bdi>{labelOf(item)}</bdi>
                )}
              </div>
            </li>
          ))}
        </ol>
      ) : (
        <p data-part="empty" tabIndex={-1}>
          {messages.empty}
        </p>
      )}
      {(status === 'failed' || hasLoadFailed) && (
        <p role="alert" data-part="failure">
          <bdi>{hasLoadFailed ? messages.loadFailed : messages.saveFailed(error)}</bdi>
        </p>
      )}
      {(options.resource || options.onSave) && (
        <p aria-live="polite" data-part="status">
          {(status === 'saving' || status === 'saved') && <bdi>{messages[status]}</bdi>}
        </p>
      )}
      {region}
    </div>
  );
}

/** Items with a position, put in order by pointer, touch or keyboard, and saved as they move. */
export const SortableList = /* @__PURE__ */ withRef(List);
