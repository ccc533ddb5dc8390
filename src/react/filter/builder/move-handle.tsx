import type { ReactElement } from 'react';
import type { FilterNode } from '../../../core/filter/builder/nodes.js';
import { DragHandle, type ImportSession } from '../../shared/drag/drag-handle.js';
import { useBuilder } from './context.js';
import { importExtras } from './use-lazy-extras.js';

const importSession: ImportSession = () => import('../../shared/drag/session.js');

export function MoveHandle({ node }: { node: FilterNode }): ReactElement {
  const context = useBuilder();
  const { extras, messages, announce } = context;
  return (
    <DragHandle
      label={messages.move[node.kind]}
      importSession={importSession}
      plan={async (handle) => (extras ?? (await importExtras())).planMove(node, context, handle)}
      onFail={() => announce(messages.pickerFailed)}
    />
  );
}
