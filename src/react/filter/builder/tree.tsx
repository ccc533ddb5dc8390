import type { ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
import { REDO, UNDO } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useBuilder } from './context.js';
import { Group } from './group.js';
import type { ViewState } from './use-filter-state.js';

const ICONS = { undo: UNDO, redo: REDO };

/** Undo, redo and clear. None is ever `disabled`, which would drop focus on the last step. */
export function HistoryTools({ builder: { canUndo, canRedo, root } }: { builder: ViewState }): ReactElement {
  const { actions, messages, perform } = useBuilder();
  const step = (direction: 'undo' | 'redo', isPossible: boolean): ReactElement => (
    <Button
      part={direction}
      icon={<Icon glyph={ICONS[direction]} />}
      label={messages[direction]}
      aria-disabled={!isPossible || undefined}
      onClick={() => isPossible && perform(actions[direction], messages.done[direction])}
    />
  );
  return (
    <span data-part="tools">
      {(canUndo || canRedo) && step('undo', canUndo)}
      {(canUndo || canRedo) && step('redo', canRedo)}
      {root.children.length > 0 && (
        <Button part="clear" onClick={() => perform(actions.clear, messages.cleared)}>
          {messages.clear}
        </Button>
      )}
    </span>
  );
}

export function Tree({ builder, hasHistory }: { builder: ViewState; hasHistory?: boolean }): ReactElement {
  return <Group group={builder.root} tools={hasHistory && <HistoryTools builder={builder} />} />;
}
