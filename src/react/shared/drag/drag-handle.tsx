import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button } from '../controls/button.js';
import { GRIP } from '../controls/glyphs.js';
import { Icon } from '../controls/icon.js';
import { prefetch } from '../primitives/use-lazy-module.js';
import type { DragPlan } from './types.js';

export type ImportSession = () => Promise<typeof import('./session.js')>;

interface DragHandleProps {
  label: string;
  /** Each host has its own, as "Lazy chunks" in docs/architecture.md explains. */
  importSession: ImportSession;
  /** Asked as a move begins. */
  plan(handle: HTMLElement): DragPlan | Promise<DragPlan>;
  /** Says that the code for moving could not be fetched. */
  onFail(): void;
  disabled?: boolean;
}

interface Move {
  /** Set until the pointer that began it is let go. */
  press?: { clientY: number };
  cancel?(): void;
}

/** The grip by which an item is moved, by pointer, touch or keyboard. */
export function DragHandle({ label, importSession, plan, onFail, disabled }: DragHandleProps): ReactElement {
  const [isMoving, setMoving] = useState(false);
  const move = useRef<Move>(undefined);
  useEffect(() => () => move.current?.cancel?.(), []);

  async function begin(handle: HTMLElement, press?: { clientY: number }): Promise<void> {
    if (move.current) return;
    const current: Move = { press };
    move.current = current;
    const onEnd = (): void => {
      move.current = undefined;
      setMoving(false);
    };
    const [session, planned] = (await Promise.all([importSession(), plan(handle)]).catch(onFail)) ?? [];
    if (!session || !planned || !handle.isConnected) return onEnd();
    handle.focus();
    setMoving(true);
    current.cancel = session.beginMove(handle, planned, current.press, onEnd);
  }

  const prepare = (): void => prefetch(importSession);

  return (
    <Button
      part="handle"
      icon={<Icon glyph={GRIP} />}
      label={label}
      disabled={disabled}
      aria-pressed={isMoving}
      style={{ touchAction: 'none' }}
      onPointerEnter={prepare}
      onFocus={prepare}
      onPointerDown={({ button, currentTarget, clientY }) => {
        // While another item is being placed, this press is its second click.
        const page = currentTarget.getRootNode() as Document | ShadowRoot;
        const isBusy = currentTarget.disabled || page.querySelector('[data-cl-drop-line]');
        if (button === 0 && !isBusy) void begin(currentTarget, { clientY });
      }}
      onClick={({ currentTarget, detail }) => {
        if (move.current) move.current.press = undefined;
        else if (detail === 0) void begin(currentTarget);
      }}
    />
  );
}
