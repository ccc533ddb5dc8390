import {
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { SuggestionId } from '../../../core/records/suggest/suggestion.js';
import { useMessages } from '../../shared/defaults.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { Chips } from '../../shared/primitives/chips.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useFocusDelegate } from '../../shared/primitives/use-focus-delegate.js';
import { useFormReset } from '../../shared/primitives/use-form-reset.js';
import { usePageScheme } from '../../shared/primitives/use-page-scheme.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { autoCompleteMessages, type AutoCompleteMessages } from './messages.js';
import { SearchInput, type InputProps } from './search-input.js';
import type { UseAutoCompleteOptions } from './types.js';
import { useAutoComplete } from './use-auto-complete.js';

interface FieldProps<Item> extends Omit<
  ComponentPropsWithoutRef<'div'>,
  'defaultValue' | 'onChange' | 'children'
> {
  /** The visible label. Without one, give `aria-label` or `aria-labelledby`. */
  label?: ReactNode;
  /** Submits the id, or each of the ids, under this name. */
  name?: string;
  /** The id of its form. @default the form around it */
  form?: string;
  /** Holds the form back until something is picked. @default false */
  required?: boolean;
  /** Turns it off, and submits nothing. @default false */
  disabled?: boolean;
  /** Shown while nothing is picked or typed. */
  placeholder?: string;
  /** An option's content, in which the matches are then marked. @default its label */
  renderOption?: (item: Item) => ReactNode;
  /** For the text input: `id`, `ref`, `autoFocus`, `onBlur` and the like. */
  inputProps?: InputProps;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<AutoCompleteMessages>;
}

export type AutoCompleteProps<Item = unknown, Id extends SuggestionId = SuggestionId> = FieldProps<Item> &
  UseAutoCompleteOptions<Item, Id>;

// prettier-ignore
const HOOK_OPTIONS = [
  'source', 'searchFields', 'sourceKey', 'url', 'param', 'idParam', 'resolve', 'itemId', 'itemLabel', 'minChars',
  'fetch', 'debounce', 'freeText', 'onCreate', 'multiple', 'value', 'defaultValue', 'onChange', 'resetKey',
] as const;

// These say nothing on a div, so they go to the input.
const INPUT_ARIA = ['aria-label', 'aria-labelledby', 'aria-describedby', 'aria-invalid'] as const;

const THE_INPUT = ['[data-part="list-input"]'];

function AutoCompleteField<Item, Id extends SuggestionId = SuggestionId>(
  props: AutoCompleteProps<Item, Id>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactElement {
  const [options, display] = splitProps(props as AutoCompleteProps<Item>, HOOK_OPTIONS);
  const [aria, own] = splitProps(display, INPUT_ARIA);
  const {
    label,
    name,
    form,
    required,
    disabled,
    placeholder,
    renderOption,
    inputProps,
    messages: ownMessages,
    ...rootProps
  } = own;
  const { multiple = false, minChars, freeText } = options;
  const state = useAutoComplete(options as UseAutoCompleteOptions<Item>);
  const { selected } = state;
  const messages = useMessages('autoComplete', autoCompleteMessages, ownMessages);
  const root = useRef<HTMLDivElement>(null);
  usePageScheme(root);
  useFocusDelegate(root, THE_INPUT);
  useImperativeHandle(ref, () => root.current!, []);
  const box = useRef<HTMLSpanElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const ownId = useId();
  const inputId = inputProps?.id ?? ownId;
  const [region, announce] = useAnnouncer();
  useFormReset(input, state.reset);

  // The browser's own check is content with any text, picked or not.
  const isMissing = Boolean(required) && !selected.length;
  const complaint = isMissing && state.inputValue && !(freeText && state.query) ? messages.required : '';
  useEffect(() => input.current?.setCustomValidity(complaint), [complaint]);

  const count = useRef(selected.length);
  useEffect(() => {
    if (multiple && count.current !== selected.length) announce(messages.valueCount(selected.length));
    count.current = selected.length;
  }, [multiple, selected.length, announce, messages]);

  const ids = selected.length || multiple ? selected.map(({ id }) => id) : [''];
  return (
    <div
      {...rootProps}
      ref={root}
      data-cl="auto-complete"
      data-part="root"
      data-disabled={disabled ? '' : undefined}
    >
      {label != null && (
        <label data-part="label" htmlFor={inputId}>
          {label}
        </label>
      )}
      <span ref={box} data-cl-control="list" data-part="list" data-suggests={multiple ? 'many' : 'one'}>
        {multiple && (
          <Chips
            values={selected}
            textOf={(option) => option.label}
            disabled={disabled}
            messages={messages}
            onRemove={(index) => state.deselect(selected[index]!.id)}
            focusInput={() => input.current?.focus()}
          />
        )}
        <SearchInput
          {...{ state, multiple, box, input, messages, minChars, freeText, renderOption }}
          listLabel={typeof label === 'string' ? label : aria['aria-label']}
          onBackspace={() => {
            if (selected.length) state.deselect(selected.at(-1)!.id);
          }}
          inputProps={{
            placeholder: selected.length ? undefined : placeholder,
            ...aria,
            ...inputProps,
            id: inputId,
            form,
            disabled,
            required: isMissing,
            'aria-required': required || undefined,
          }}
        />
      </span>
      {name !== undefined &&
        ids.map((id) => (
          <input key={id} type="hidden" name={name} form={form} value={id} disabled={disabled} />
        ))}
      {multiple && region}
    </div>
  );
}

/** Picks one record, or several as chips, from an array, a function or a URL, and gives a form their ids. */
export const AutoComplete = /* @__PURE__ */ withRef(AutoCompleteField);
