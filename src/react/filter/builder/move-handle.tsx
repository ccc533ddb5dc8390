import type { ReactElement } from 'react';
import type { FilterNode } from '../../../core/filter/builder/nodes.js';
import { DragHandle } from '../../shared/drag/drag-handle.js';
import { prefetch } from '../../shared/primitives/use-lazy-module.js';
import { useBuilder } from './context.js';

const importPlan = (): Promise<typeof import('./plan-move.js')> => import('./plan-move.js');

export function MoveHandle({ node }: { node: FilterNode }): ReactElement {
  const context = useBuilder();
  const { messages, announce } = context;
  return (
    <DragHandle
      label={messages.move[node.kind]}
      plan={async (handle) => (await importPlan()).planMove(node, context, handle)}
      onNear={() => prefetch(importPlan)}
      onFail={() => announce(messages.pickerFailed)}
    />
  );
}
