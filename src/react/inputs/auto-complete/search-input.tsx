import { Combobox } from '@base-ui/react/combobox';
import {
  useMemo,
  useRef,
  useState,
  type ComponentPropsWithRef,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { spelledAs, type SuggestionId } from '../../../core/records/suggest/suggestion.js';
import { Button } from '../../shared/controls/button.js';
import { CLOSE } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { Input } from '../../shared/controls/input.js';
import { keepFocus, ListPopup } from '../../shared/popups/list-popup.js';
import { useKeepEscape } from '../../shared/popups/use-keep-escape.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useSelectOnFocus } from '../../shared/primitives/use-select-on-focus.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { AutoCompleteMessages } from './messages.js';
import { OptionList, type Active } from './option-list.js';
import { SearchStatus, statusText } from './search-status.js';
import type { AutoCompleteState, SourceOptions } from './types.js';
import { useOpening } from './use-opening.js';
import { useSearchInput } from './use-search-input.js';

export type InputProps = Omit<
  ComponentPropsWithRef<'input'>,
  'value' | 'defaultValue' | 'name' | 'type' | 'children'
>;

interface SearchInputProps<Item> extends Pick<SourceOptions<Item>, 'minChars' | 'freeText'> {
  state: AutoCompleteState<Item>;
  multiple: boolean;
  /** The frame around this and any chips, which the popup lines up with. */
  box: RefObject<HTMLElement | null>;
  input: RefObject<HTMLInputElement | null>;
  inputProps: InputProps;
  listLabel: string | undefined;
  messages: AutoCompleteMessages;
  renderOption?: (item: Item) => ReactNode;
  /** Shown after an option's label. */
  renderNote?: (id: SuggestionId) => ReactNode;
  /** Backspace in an empty input, after chips. */
  onBackspace(): void;
}

// No record's id, since PostgreSQL and forms cannot carry this character.
const OFFER = '\0';

// A key that finds this many has no time left to build the popup.
const MANY = 2000;

// Its rows are positioned, so with no stylesheet it would have no width.
const WIDE = { minWidth: 'var(--anchor-width)' };

/** The input and its popup. Base UI does the ARIA, highlight and position; the text and value are the hook's. */
export function SearchInput<Item>(props: SearchInputProps<Item>): ReactElement {
  const { state, multiple, box, input, inputProps, messages, minChars = 0, freeText = false } = props;
  const { options, selected, query, canCreate, inputValue } = state;
  const isOpen = state.isOpen && !inputProps.disabled;
  const [around, setAround] = useState<HTMLElement | null>(null);
  useKeepEscape(isOpen || query ? around : undefined);
  const selecting = useSelectOnFocus(!query);
  const actions = useRef<Combobox.Root.Actions>(null);
  const [active, setActive] = useState<Active>();
  const handlers = useSearchInput({ ...props, freeText, active: isOpen ? active : undefined });
  const rows = useMemo(
    () => (canCreate ? [...options, { id: OFFER, label: messages.create(query), item: undefined }] : options),
    [options, canCreate, query, messages],
  );
  const { isShown, onKeyDownCapture } = useOpening(isOpen, query !== '' && rows.length > MANY);

  // Base UI compares plain values by a set, and objects pair by pair.
  const keys = useMemo(() => rows.map(({ id }) => id), [rows]);
  const selectedKeys = useStable(
    useMemo(
      () =>
        spelledAs(
          keys,
          selected.map(({ id }) => id),
        ),
      [keys, selected],
    ),
  );

  // Base UI's own Popup would hide the rest of the page from screen readers. Without it, closing ends here.
  useBeforePaint(() => {
    if (!isOpen) actions.current?.unmount();
  }, [isOpen]);

  function onPick(next: SuggestionId[]): void {
    handlers.endComposition();
    const dropped =
      next.length < selected.length ? selectedKeys.find((key, i) => key !== next[i]) : undefined;
    const key = dropped ?? next.at(-1)!;
    if (key === OFFER) state.create();
    // Typing a name asks to have it, so only the whole list toggles.
    else if (dropped !== undefined && !input.current?.value.trim()) state.deselect(dropped);
    else state.select(rows[keys.indexOf(key)]!);
  }

  function clear(): void {
    handlers.endComposition();
    input.current?.focus();
    state.setInputValue('');
  }

  const status = { state, minChars, messages };
  return (
    <span
      ref={setAround}
      data-part="adder"
      data-busy={state.isResolving || state.status === 'loading' ? '' : undefined}
      onKeyDownCapture={onKeyDownCapture}
      {...handlers.around}
    >
      <Combobox.Root<SuggestionId, boolean>
        actionsRef={actions}
        virtualized
        multiple={multiple}
        autoHighlight={!freeText}
        loopFocus={!state.hasMore}
        disabled={inputProps.disabled}
        items={keys}
        filteredItems={keys}
        filter={null}
        value={multiple ? selectedKeys : (selectedKeys[0] ?? null)}
        onValueChange={(value, details) => {
          details.cancel();
          if (details.reason === 'item-press') onPick([value ?? []].flat());
        }}
        inputValue={inputValue}
        onInputValueChange={(text, { reason }) => {
          if (reason === 'input-change') state.setInputValue(text);
        }}
        open={isOpen}
        // Leaving closes it too, and first decides what becomes of the text.
        onOpenChange={(next, { reason }) => {
          if (reason !== 'outside-press' || !query) state.setOpen(next);
        }}
        onItemHighlighted={(key, { index, reason }) =>
          setActive(key === undefined ? undefined : { index, reason, query })
        }
      >
        <Combobox.Input
          ref={input}
          data-part="list-input"
          onKeyDown={handlers.onKeyDown}
          {...selecting}
          render={<Input isBare {...inputProps} />}
        />
        {!multiple && inputValue && !inputProps.disabled && (
          <Button
            part="clear-value"
            icon={<Icon glyph={CLOSE} />}
            label={messages.clear}
            tabIndex={-1}
            onMouseDown={keepFocus}
            onClick={clear}
          />
        )}
        {isShown && (
          <ListPopup data-cl-popup="suggestions" container={around} position={{ anchor: box }} style={WIDE}>
            <OptionList
              state={state}
              rows={rows}
              box={box}
              active={active}
              label={props.listLabel ?? messages.suggestions}
              renderOption={props.renderOption}
              renderNote={props.renderNote}
            />
            <SearchStatus
              {...status}
              onRetry={() => {
                input.current?.focus();
                state.retry();
              }}
            />
          </ListPopup>
        )}
      </Combobox.Root>
      <span role="status" style={visuallyHidden}>
        {statusText(status)}
      </span>
    </span>
  );
}
