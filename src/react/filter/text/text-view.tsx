import { useId, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { Button } from '../../shared/controls/button.js';
import { useMessages } from '../../shared/defaults.js';
import { claimEscape, isInputMethodKey } from '../../shared/popups/keys.js';
import { useKeepEscape } from '../../shared/popups/use-keep-escape.js';
import { useFormReset } from '../../shared/primitives/use-form-reset.js';
import { prefetch, useLazyModule } from '../../shared/primitives/use-lazy-module.js';
import { useWhile } from '../../shared/primitives/use-while.js';
import { useBuilder } from '../builder/context.js';
import { historyDirection } from '../builder/history-keys.js';
import type { FilterBuilderState } from '../builder/use-filter-builder.js';
import { filterTextMessages, type FilterTextMessages } from './messages.js';
import { Mirror } from './mirror.js';
import { TextNote } from './text-note.js';
import { useCompletions } from './use-completions.js';
import { useFilterText } from './use-filter-text.js';

interface TextViewProps {
  builder: FilterBuilderState;
  textMessages?: Overrides<FilterTextMessages>;
  /** Stands at the end of the line under the box. */
  tools?: ReactNode;
  /** Tells when the box holds text that is not applied. */
  onLooseText?: (isLoose: boolean) => void;
}

// Base UI weighs more than all the rest of the text box.
const importList = (): Promise<typeof import('./completion-list.js')> => import('./completion-list.js');

/** The text box, for use inside a filter's frame. */
export function TextView({ builder, textMessages, tools, onLooseText }: TextViewProps): ReactElement {
  const { actions, messages, locale, refused, perform } = useBuilder();
  const words = useMessages('filterText', filterTextMessages, textMessages);
  const state = useFilterText(builder, { locale, messages });
  const { error, isApplied, isTyped } = state;
  const id = useId();
  const input = useRef<HTMLTextAreaElement>(null);
  const list = useCompletions(input, state, builder.root.scope);
  const { module: popup, hasFailed, load } = useLazyModule(importList);
  const [box, setBox] = useState<HTMLElement | null>(null);
  const [hasFocus, setHasFocus] = useState(false);
  // What an input method has not finished is shown, and is neither checked nor applied.
  const [composing, setComposing] = useState<string>();
  const isComposing = composing !== undefined;
  useFormReset(input, state.revert);
  useWhile(!isApplied || isComposing, onLooseText);

  const completions = isComposing || hasFailed ? [] : list.completions;
  const isListed = popup && box && completions.length > 0;
  useKeepEscape(completions.length > 0 ? box : undefined);
  const anchor = completions[0]?.start;
  // Text that only stops too soon, or whose last word has completions, is not wrong yet.
  const isHalfTyped = error !== undefined && anchor !== undefined && error.end > anchor;
  const isUnfinished = !error || isHalfTyped || (hasFocus && error.start === state.text.length);
  const status = isApplied ? (refused ? 'invalid' : 'applied') : isUnfinished ? 'unfinished' : 'invalid';

  function onText(text: string): void {
    setComposing(undefined);
    state.setText(text);
    list.open();
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { key, shiftKey } = event;
    if (isInputMethodKey(event)) return;
    // The browser can undo only what was typed here. Text written from the spec goes back by the shared history.
    const direction = isTyped ? undefined : historyDirection(event);
    if (direction) {
      if (direction === 'undo' ? builder.canUndo : builder.canRedo)
        perform(actions[direction], messages.done[direction]);
    } else if (!hasFailed && list.handleKey(event)) {
      if (key === 'Escape') claimEscape(event);
    } else if (key !== 'Enter' || shiftKey) return;
    else if (error) event.currentTarget.setSelectionRange(error.start, error.end);
    else if (!isApplied) state.setText(state.text);
    event.preventDefault();
  }

  function revert(): void {
    perform(state.revert, words.reverted);
    input.current!.focus();
  }

  return (
    <div data-part="query" data-state={status}>
      {/* The language reads left to right, whatever the page does. */}
      <div ref={setBox} data-part="query-box" dir="ltr" data-composing={isComposing ? '' : undefined}>
        <Mirror
          text={composing ?? state.text}
          allowExpressions={builder.root.scope.allowExpressions}
          lookalikes={isComposing ? undefined : state.lookalikes}
          fault={isComposing ? undefined : error}
          anchor={anchor}
        />
        <textarea
          ref={input}
          data-part="query-input"
          data-cl-control="input"
          data-home=""
          rows={1}
          value={composing ?? state.text}
          placeholder={words.placeholder}
          aria-label={words.label}
          aria-describedby={`${id}-note`}
          aria-invalid={status === 'invalid' || undefined}
          aria-autocomplete="list"
          aria-haspopup="listbox"
          aria-controls={isListed ? id : undefined}
          aria-activedescendant={isListed && list.active >= 0 ? `${id}-${list.active}` : undefined}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="done"
          onChange={({ target }) => (isComposing ? setComposing(target.value) : onText(target.value))}
          onCompositionStart={({ currentTarget }) => setComposing(currentTarget.value)}
          onCompositionEnd={({ currentTarget }) => onText(currentTarget.value)}
          onKeyDown={onKeyDown}
          onSelect={list.followCaret}
          onClick={({ currentTarget }) => {
            if (currentTarget.selectionStart === state.text.length) list.open();
          }}
          onPointerEnter={() => prefetch(importList)}
          onFocus={() => {
            setHasFocus(true);
            load();
          }}
          onBlur={() => {
            setHasFocus(false);
            list.close();
          }}
        />
        {isListed && (
          <popup.CompletionList
            id={id}
            label={words.suggestions}
            box={box}
            completions={completions}
            active={list.active}
            onPick={list.pick}
          />
        )}
      </div>
      {hasFailed && <p role="alert">{messages.pickerFailed}</p>}
      <div data-part="query-footer">
        <TextNote
          id={`${id}-note`}
          state={state}
          words={words}
          count={completions.length}
          isHalfTyped={isHalfTyped}
        />
        {isTyped && !isApplied && (
          <Button part="revert" onClick={revert}>
            {words.revert}
          </Button>
        )}
        {tools}
      </div>
    </div>
  );
}
