import { useId, useRef, type ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
import { Checkbox } from '../../shared/controls/checkbox.js';
import { DragHandle, type ImportSession } from '../../shared/drag/drag-handle.js';
import * as session from '../../shared/drag/session.js';
import type { DragPlan, Place } from '../../shared/drag/types.js';
import { PanelPopup } from '../../shared/popups/panel-popup.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import type { ColumnPickerMessages } from './messages.js';
import type { ColumnPickerState } from './use-column-picker.js';

interface ColumnPopupProps {
  anchor: HTMLElement;
  picker: ColumnPickerState;
  messages: ColumnPickerMessages;
  announce(text: string): void;
  onClose(): void;
}

// The popup is a lazy chunk already, so moving needs no other.
const importSession: ImportSession = async () => session;

export function ColumnPopup({ anchor, picker, messages, announce, onClose }: ColumnPopupProps): ReactElement {
  const hintId = useId();
  const root = useRef<HTMLDivElement>(null);
  const latest = useLatest(picker);

  function plan(handle: HTMLElement, id: string): DragPlan {
    const item = handle.closest('li')!;
    const rows = Array.from(item.parentElement!.children);
    const from = rows.indexOf(item);
    const places = rows.map((element, index): Place => ({
      element,
      edge: index > from ? 'bottom' : 'top',
      label: messages.place(index + 1, rows.length),
      drop: () => latest.current.move(id, index),
    }));
    return { root: root.current!, item, places, from, messages, announce };
  }

  function reset(): void {
    if (!picker.isChanged) return;
    picker.reset();
    announce(messages.wasReset);
  }

  return (
    <PanelPopup anchor={anchor} label={messages.label} onClose={onClose}>
      {() => (
        <>
          {/* The line that shows where a column will land is placed against it, with or without the style sheet. */}
          <div ref={root} data-part="panel" style={{ position: 'relative' }}>
            {/* Safari drops the role of a list that has no markers. */}
            <ol role="list" data-part="choices">
              {picker.columns.map(({ id, label, hidden, isLast }) => (
                <li key={id} data-part="choice">
                  <label data-part="choice-label">
                    <Checkbox
                      checked={!hidden}
                      disabled={isLast}
                      aria-describedby={isLast ? hintId : undefined}
                      onChange={(isShown) => picker.setHidden(id, !isShown)}
                    />
                    <bdi>{label}</bdi>
                  </label>
                  <DragHandle
                    label={messages.move(label)}
                    importSession={importSession}
                    plan={(handle) => plan(handle, id)}
                    onFail={() => announce(messages.dragCancelled)}
                  />
                </li>
              ))}
            </ol>
          </div>
          <div data-part="panel-foot">
            <Button part="reset" aria-disabled={!picker.isChanged} onClick={reset}>
              {messages.reset}
            </Button>
            <span id={hintId} data-part="hint" aria-live="polite">
              {picker.columns.some(({ isLast }) => isLast) && messages.lastColumn}
            </span>
          </div>
        </>
      )}
    </PanelPopup>
  );
}
