import { useRef, useState, type KeyboardEvent, type ReactElement, type UIEvent } from 'react';
import { flushSync } from 'react-dom';
import { BACK, FORWARD } from '../controls/glyphs.js';
import { Icon } from '../controls/icon.js';
import { OWN, useOwnControls } from '../controls/own.js';
import { visuallyHidden } from '../primitives/announcer.js';
import { useBeforePaint, useLatest } from '../primitives/use-latest.js';
import { DialogPopup } from './dialog-popup.js';
import { claimEscape, isInputMethodKey } from './keys.js';
import { OptionContent } from './option-content.js';
import { PickerList as BuiltInList, type PickerListProps } from './picker-list.js';
import type { OpenPicker, PickerList, PickerOption } from './types.js';

type PickerPopupProps<Item extends PickerOption> = OpenPicker & PickerList<Item>;

// More are added as the list is scrolled, so thousands of options cost no more than this many.
const BATCH = 80;

// Quoted, since some lists trim a value or take an empty one for none.
const valueOf = (option: PickerOption): string => JSON.stringify(option.key);

export function PickerPopup<Item extends PickerOption>(props: PickerPopupProps<Item>): ReactElement {
  const { anchor, label, optionsFor, selected, multiple = false, messages, onPick, onClose } = props;
  const { typedAhead } = props;
  const { Picker: OwnList } = useOwnControls();
  const input = useRef<HTMLInputElement>(null);
  const [{ query, shown, level }, setView] = useState({ query: '', shown: BATCH, level: 0 });
  const matches = optionsFor(query);
  const options = matches.slice(0, shown);

  function onQueryChange(text: string): void {
    setView({ query: text, shown: BATCH, level });
    props.onQueryChange?.(text);
  }

  const latest = useLatest(onQueryChange);
  useBeforePaint(() => {
    if (typedAhead !== undefined) latest.current(typedAhead);
  }, [typedAhead, latest]);

  function pick(option: Item): void {
    if (option.leads) setView({ query: '', shown: BATCH, level: level + 1 });
    else if (!multiple) close();
    onPick(option);
  }

  function close(): void {
    anchor.focus();
    onClose();
  }

  // An app's list may keep these keys to itself.
  function onKeyDownCapture(event: KeyboardEvent): void {
    if (/^(Arrow|Page)(Up|Down)$/.test(event.key)) props.onBrowse?.();
    if (event.key !== 'Escape' || isInputMethodKey(event)) return;
    claimEscape(event);
    close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Closed at once, so that the browser moves on from the button.
    if (event.key === 'Tab') flushSync(close);
    // The input may sit inside the app's form.
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) event.preventDefault();
    if (event.key === 'Backspace' && !query && !event.repeat && options[0]?.leads === 'back')
      pick(options[0]);
  }

  function onScroll(event: UIEvent): void {
    const list = event.target as Element;
    const isNearEnd = list.scrollHeight - list.scrollTop < list.clientHeight * 2;
    if (isNearEnd && shown < matches.length) setView({ query, shown: shown + BATCH, level });
  }

  // An app's list has no headings.
  const contextOf = ({ context, group }: Item): string | undefined => context || (OwnList && group);

  const content = (option: Item, isSelected: boolean): ReactElement => (
    <OptionContent
      icon={option.leads === 'back' && <Icon kind="directional" glyph={BACK} />}
      label={
        <>
          {contextOf(option) && <span data-part="option-context">{contextOf(option)} › </span>}
          {option.label}
          {option.description && <span data-part="option-description"> {option.description}</span>}
        </>
      }
      hint={option.hint}
      isSelected={isSelected}
      isOneOfMany={multiple}
    >
      {option.leads === 'forward' && <Icon kind="directional" glyph={FORWARD} />}
      {props.renderNote?.(option)}
    </OptionContent>
  );

  const chosen = new Set(selected);
  const list: Omit<PickerListProps, 'count'> = {
    label,
    multiple,
    query,
    options: options.map((option) => ({
      value: valueOf(option),
      label: option.label,
      leads: option.leads,
      group: option.group,
      selected: chosen.has(option.key),
      content: content(option, chosen.has(option.key)),
    })),
    onQueryChange,
    onPick: (value) => pick(options.find((option) => valueOf(option) === value)!),
    inputProps: {
      ...{ 'data-part': 'search', ...(OwnList && OWN) },
      ref: input,
      autoFocus: level > 0,
      'aria-label': messages.search,
      placeholder: messages.search,
    },
  };

  return (
    <DialogPopup
      anchor={anchor}
      aria-label={label}
      initialFocus={input}
      onKeyDownCapture={onKeyDownCapture}
      onPointerMove={({ target }) => {
        if ((target as Element).closest('[role="option"]')) props.onBrowse?.();
      }}
      onKeyDown={onKeyDown}
      onScrollCapture={onScroll}
      onEscape={close}
      onLeave={onClose}
    >
      {OwnList ? (
        <OwnList key={level} {...list} />
      ) : (
        <BuiltInList key={level} {...list} count={matches.length} />
      )}
      <div role="status" data-part="picker-status" style={matches.length ? visuallyHidden : undefined}>
        {matches.length ? query && messages.matches(matches.length) : messages.noMatches}
      </div>
    </DialogPopup>
  );
}
