import { allActions } from '../../../core/filter/builder/all-actions.js';
import { destinationsIn } from '../../../core/filter/builder/destinations.js';
import { nodesOf } from '../../../core/filter/builder/group.js';
import type { FilterGroup, FilterNode } from '../../../core/filter/builder/nodes.js';
import type { DragPlan, Place } from '../../shared/drag/types.js';
import type { BuilderContext } from './context.js';

/** The places on screen that a rule or group can be moved to. */
export function planMove(
  node: FilterNode,
  { actions, messages, getRoot, announce, perform }: BuilderContext,
  handle: HTMLElement,
): DragPlan {
  const root = handle.closest<HTMLElement>('[data-cl="filter-builder"]')!;
  const find = (id: string, inside = ''): Element | null =>
    root.querySelector(`[data-part="group"][data-node="${id}"]${inside}`);
  const itemOf = (id: string): Element => root.querySelector(`[data-item="${id}"]`)!;
  // The chips view shows only one group as a tree.
  const groups = nodesOf(getRoot()).filter(
    (each): each is FilterGroup => each.kind === 'group' && find(each.id) !== null,
  );
  const destinations = destinationsIn(groups[0]!, node);
  const { id: rootId } = getRoot();
  const places = destinations.map(({ group, index, size, before, isCurrent }): Place => ({
    element: isCurrent
      ? itemOf(node.id)
      : before
        ? itemOf(before.id)
        : find(group.id, ' > [data-part="footer"]')!,
    edge: 'top',
    label: messages.place(
      index + 1,
      size,
      group.id === rootId ? undefined : groups.indexOf(group) + Number(groups[0]!.id !== rootId),
    ),
    drop() {
      perform(() => allActions(actions).move(node.id, group.id, index), '');
      itemOf(node.id).querySelector<HTMLElement>('[data-part="handle"]')!.focus();
    },
  }));
  return {
    root,
    item: handle.parentElement!,
    places,
    from: destinations.findIndex((each) => each.isCurrent),
    messages,
    announce,
  };
}
