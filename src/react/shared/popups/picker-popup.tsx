import { Combobox } from '@base-ui/react/combobox';
import { useRef, useState, type KeyboardEvent, type ReactElement, type UIEvent } from 'react';
import { flushSync } from 'react-dom';
import { BACK, FORWARD } from '../controls/glyphs.js';
import { Icon } from '../controls/icon.js';
import { visuallyHidden } from '../primitives/announcer.js';
import { DialogPopup } from './dialog-popup.js';
import { Option, Options } from './options.js';
import type { PickerList, PickerOption } from './types.js';

interface PickerPopupProps<Item extends PickerOption> extends PickerList<Item> {
  anchor: HTMLElement;
  onClose(): void;
}

// More are added as the list is scrolled, so thousands of options cost no more than this many.
const BATCH = 80;

export function PickerPopup<Item extends PickerOption>(props: PickerPopupProps<Item>): ReactElement {
  const { anchor, label, optionsFor, selected, multiple = false, messages, onPick, onClose } = props;
  const input = useRef<HTMLInputElement>(null);
  const [{ query, shown, level }, setView] = useState({ query: '', shown: BATCH, level: 0 });
  const matches = optionsFor(query);
  const options = matches.slice(0, shown);

  function pick(option: Item): void {
    if (option.leads) setView({ query: '', shown: BATCH, level: level + 1 });
    else if (!multiple) close();
    onPick(option);
  }

  function close(): void {
    anchor.focus();
    onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Closed at once, so that the browser moves on from the button.
    if (event.key === 'Tab') flushSync(close);
    // The input may sit inside the app's form.
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) event.preventDefault();
    if (event.key === 'Backspace' && !query && !event.repeat && options[0]?.leads === 'back')
      pick(options[0]);
  }

  function onScroll({ currentTarget: list }: UIEvent): void {
    const isNearEnd = list.scrollHeight - list.scrollTop < list.clientHeight * 2;
    if (isNearEnd && shown < matches.length) setView({ query, shown: shown + BATCH, level });
  }

  return (
    <DialogPopup
      anchor={anchor}
      aria-label={label}
      initialFocus={input}
      onKeyDown={onKeyDown}
      onEscape={close}
      onLeave={onClose}
    >
      <Combobox.Root<string, boolean>
        key={level}
        inline
        open
        autoHighlight
        multiple={multiple}
        items={options.map((option) => option.key)}
        filter={null}
        value={multiple ? selected : (selected[0] ?? null)}
        inputValue={query}
        onInputValueChange={(text, { reason }) => {
          if (reason === 'input-change') setView({ query: text, shown: BATCH, level });
        }}
      >
        <Combobox.Input
          ref={input}
          autoFocus={level > 0}
          data-part="search"
          aria-label={messages.search}
          placeholder={messages.search}
        />
        <Options aria-label={label} onScroll={onScroll}>
          {options.map((option, index) => (
            <Option
              key={option.key}
              value={option.key}
              index={index}
              data-leads={option.leads}
              aria-setsize={matches.length}
              aria-posinset={index + 1}
              icon={option.leads === 'back' && <Icon kind="directional" glyph={BACK} />}
              label={
                <>
                  {option.context && <span data-part="option-context">{option.context} › </span>}
                  {option.label}
                </>
              }
              hint={option.hint}
              onClick={() => pick(option)}
            >
              {option.leads === 'forward' && <Icon kind="directional" glyph={FORWARD} />}
              {props.renderNote?.(option)}
            </Option>
          ))}
        </Options>
      </Combobox.Root>
      <div role="status" data-part="picker-status" style={matches.length ? visuallyHidden : undefined}>
        {matches.length ? query && messages.matches(matches.length) : messages.noMatches}
      </div>
    </DialogPopup>
  );
}
