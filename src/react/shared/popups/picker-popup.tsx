import { Combobox } from '@base-ui/react/combobox';
import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Popover } from '@base-ui/react/popover';
import { useRef, useState, type KeyboardEvent, type ReactElement, type UIEvent } from 'react';
import { flushSync } from 'react-dom';
import { searchLabels } from '../../../core/search/rank.js';
import { visuallyHidden } from '../primitives/announcer.js';
import { BACK, CHECK, FORWARD, Icon } from '../primitives/controls.js';
import { highlightedStyle, SCROLLS } from './plain-styles.js';
import { showInTopLayer } from './top-layer.js';
import type { PickerList, PickerOption } from './types.js';

interface PickerPopupProps<Option extends PickerOption> extends PickerList<Option> {
  anchor: HTMLElement;
  onClose(): void;
}

// More are added as the list is scrolled, so thousands of options cost no more than this many.
const BATCH = 80;

function OptionContent({ option, isSelected }: { option: PickerOption; isSelected: boolean }): ReactElement {
  const { leads, context, label, hint } = option;
  return (
    <>
      {leads === 'back' && <Icon name="directional" path={BACK} />}
      <span data-part="option-label">
        {context && <span data-part="option-context">{context} › </span>}
        {label}
      </span>
      {hint && <span data-part="option-hint"> {hint}</span>}
      {leads === 'forward' && <Icon name="directional" path={FORWARD} />}
      {isSelected && <Icon name="check" path={CHECK} />}
    </>
  );
}

export function PickerPopup<Option extends PickerOption>(props: PickerPopupProps<Option>): ReactElement {
  const { anchor, label, optionsFor, selected, multiple = false, messages, onPick, onClose } = props;
  const input = useRef<HTMLInputElement>(null);
  const [direction] = useState<'ltr' | 'rtl'>(() =>
    getComputedStyle(anchor).direction === 'rtl' ? 'rtl' : 'ltr',
  );
  const [{ query, shown, level }, setView] = useState({ query: '', shown: BATCH, level: 0 });
  const matches = optionsFor(query, searchLabels);
  const options = matches.slice(0, shown);

  function pick(option: Option): void {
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
    <DirectionProvider direction={direction}>
      <Popover.Root
        open
        onOpenChange={(_, { reason, event }) => {
          if (reason === 'escape-key') return close();
          // A press on the button is left to the button, which closes the popup itself.
          const other = event instanceof FocusEvent ? event.relatedTarget : event.target;
          if (!(other instanceof Node && anchor.contains(other))) onClose();
        }}
      >
        <Popover.Portal container={anchor.parentElement} render={<span />}>
          <Popover.Positioner
            ref={showInTopLayer}
            data-cl-positioner=""
            anchor={anchor}
            positionMethod="fixed"
            align="start"
            sideOffset={4}
          >
            <Popover.Popup
              data-cl-popup=""
              aria-label={label}
              initialFocus={input}
              finalFocus={false}
              onKeyDown={onKeyDown}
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
                <Combobox.List data-part="options" aria-label={label} style={SCROLLS} onScroll={onScroll}>
                  {options.map((option, index) => (
                    <Combobox.Item
                      key={option.key}
                      value={option.key}
                      index={index}
                      data-part="option"
                      data-leads={option.leads}
                      style={highlightedStyle}
                      aria-setsize={matches.length}
                      aria-posinset={index + 1}
                      onClick={() => pick(option)}
                    >
                      <OptionContent option={option} isSelected={selected.includes(option.key)} />
                      {props.renderNote?.(option)}
                    </Combobox.Item>
                  ))}
                </Combobox.List>
              </Combobox.Root>
              <div
                role="status"
                data-part="picker-status"
                style={matches.length ? visuallyHidden : undefined}
              >
                {matches.length ? query && messages.matches(matches.length) : messages.noMatches}
              </div>
            </Popover.Popup>
          </Popover.Positioner>
        </Popover.Portal>
      </Popover.Root>
    </DirectionProvider>
  );
}
