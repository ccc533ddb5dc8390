import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { choiceIndex } from '../../../core/backends/describe/choice-index.js';
import { hasCells, splitCells } from '../../../core/filter/input/cells.js';
import {
  isQuestion,
  isRejected,
  typingOf,
  writeEntry,
  type Entry,
} from '../../../core/filter/input/entry.js';
import { readListCells } from '../../../core/filter/input/list-cells.js';
import { addEntries } from '../../../core/filter/input/list.js';
import { Button } from '../../shared/controls/button.js';
import { FOCUSABLE } from '../../shared/controls/focusable.js';
import { ADD } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { Chips } from '../../shared/primitives/chips.js';
import { useAfterPress } from '../../shared/primitives/use-after-press.js';
import type { EntryProps } from './built-in-editor.js';
import { Readings } from './readings.js';
import type { Widget } from './types.js';
import { WidgetEditor } from './widget-editor.js';
import { ValueBox } from './value-box.js';

export interface ListProps extends Omit<EntryProps, 'entry' | 'onChange'> {
  values: readonly Entry[];
  onChange(values: readonly Entry[]): void;
}

type AdderProps = Omit<ListProps, 'values' | 'onChange'> & { onAdd(entries: readonly Entry[]): void };

function TextAdder(props: AdderProps & { onBackspace(): void }): ReactElement {
  const { inputProps, messages, onAdd, onBackspace } = props;
  const [text, setText] = useState('');

  function add(cells: readonly string[]): void {
    setText('');
    if (cells.some(Boolean)) onAdd(readListCells(cells.filter(Boolean), props));
  }

  function onPick(value: string): void {
    setText('');
    onAdd([value]);
  }

  const onBlur = useAfterPress(() => add([text.trim()]), text !== '');

  return (
    <ValueBox
      isBare
      data-part="list-input"
      type="text"
      autoComplete="off"
      spellCheck={false}
      enterKeyHint="enter"
      placeholder={messages.listPlaceholder}
      {...inputProps}
      value={text}
      onChange={(event) => setText(event.target.value)}
      onPick={onPick}
      onBlur={onBlur}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing) return;
        if (event.key === 'Backspace' && !text && !event.repeat) onBackspace();
        if (event.key !== 'Enter') return;
        event.preventDefault();
        add([text.trim()]);
      }}
      onPaste={(event) => {
        const pasted = event.clipboardData.getData('text/plain');
        const { selectionStart, selectionEnd } = event.currentTarget;
        const kept = (text.slice(0, selectionStart ?? 0) + text.slice(selectionEnd ?? 0)).trim();
        if (!hasCells(pasted)) {
          // One value, or a part of one, stays in the box to be finished.
          const entries = kept ? [] : readListCells([pasted.trim()], props);
          if (entries.length < 2 && !isQuestion(entries[0])) return;
        }
        event.preventDefault();
        add([kept, ...splitCells(pasted)]);
      }}
    />
  );
}

function WidgetAdder({ onAdd, ...props }: AdderProps & { widget: Widget }): ReactElement {
  const [entry, setEntry] = useState<Entry>();
  const add = (): void => {
    onAdd([entry]);
    setEntry(undefined);
  };
  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || event.defaultPrevented) return;
    if (event.key !== 'Enter' || !(event.target as Element).matches('input')) return;
    event.preventDefault();
    add();
  }
  return (
    <span data-part="adder" onKeyDown={onKeyDown}>
      <WidgetEditor {...props} entry={entry} onChange={setEntry} />
      <Button part="add-value" icon={<Icon glyph={ADD} />} label={props.messages.addValue} onClick={add} />
    </span>
  );
}

/** Values as chips. Enter adds one, and a pasted column or row adds one a cell. */
export function ListEditor({
  values,
  onChange,
  widget,
  ...props
}: ListProps & { widget: Widget | undefined }): ReactElement {
  const { field, type, locale, choices, messages } = props;
  const root = useRef<HTMLSpanElement>(null);
  const [region, announce] = useAnnouncer();
  const findChoice = choiceIndex(choices ?? [], type);

  function change(next: readonly Entry[]): void {
    onChange(next);
    announce(messages.valueCount(next.length));
  }

  const focusAdder = (): void =>
    root.current?.querySelector<HTMLElement>(`[data-part="adder"] ${FOCUSABLE}`)?.focus();
  const onAdd = (entries: readonly Entry[]): void => change(addEntries(values, entries, type));

  function textOf(entry: Entry): string {
    const choice = isRejected(entry) ? undefined : findChoice(entry!);
    return choice?.label ?? (writeEntry(entry, type, locale, typingOf(field)) || messages.blankValue);
  }

  return (
    <span ref={root} data-cl-control="list" data-part="list">
      <Chips
        values={values}
        textOf={textOf}
        isInvalid={isRejected}
        messages={messages}
        onRemove={(index) => change(values.filter((_, i) => i !== index))}
        focusInput={focusAdder}
      />
      <Readings {...props} values={values} onChange={change} focusInput={focusAdder} />
      {widget ? (
        <WidgetAdder {...props} widget={widget} onAdd={onAdd} />
      ) : (
        <span data-part="adder">
          <TextAdder
            {...props}
            onAdd={onAdd}
            onBackspace={() => {
              if (values.length) change(values.slice(0, -1));
            }}
          />
        </span>
      )}
      {region}
    </span>
  );
}
