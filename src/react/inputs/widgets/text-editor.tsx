import { useRef, useState, type ClipboardEvent, type ReactElement } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { isNumeric, type ScalarType } from '../../../core/base/values/value-types.js';
import { getZone } from '../../../core/base/values/zone.js';
import { hasCells, splitCells } from '../../../core/filter/input/cells.js';
import {
  isRejected,
  toNativeInput,
  typingOf,
  writeEntry,
  type Entry,
} from '../../../core/filter/input/entry.js';
import { isUnread, readPlainEntry } from '../../../core/filter/input/plain-entry.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import type { WidgetMessages } from './messages.js';
import type { WidgetProps } from './types.js';
import { ValueBox } from './value-box.js';

export type EditorProps = WidgetProps & { messages: WidgetMessages };

type Reader = typeof import('./written-reader.js');

export interface WithReader {
  /** Plain values need none, so FilterBuilder fetches it late. */
  reader: Reader | undefined;
  /** A reader that has come since the last render. */
  readerAtHand?(): Reader | undefined;
}

// Without a `max`, browsers take six digits for the year.
const NATIVE: Partial<Record<ScalarType, { type: string; max?: string }>> = {
  date: { type: 'date', max: '9999-12-31' },
  datetime: { type: 'datetime-local', max: '9999-12-31T23:59:59' },
  time: { type: 'time' },
};

interface Shown {
  entry: Entry;
  text: string;
  isNative: boolean;
  /** Lasts while the user types, since a browser leaves seconds out of its value when they are 0 or blank. */
  hasSeconds: boolean;
  /** The day that it was taken for, where it was not written plainly. */
  day?: string;
  locale: string;
  timeZone: string;
}

/** A browser's date input is used wherever it can show the value truthfully; microseconds need plain text. */
function show(entry: Entry, { field, type, locale, timeZone }: WidgetProps): Shown {
  const native =
    !NATIVE[type] || (isRejected(entry) && entry.text)
      ? undefined
      : entry === undefined || isRejected(entry)
        ? ''
        : toNativeInput(entry, type, getZone(timeZone));
  return {
    entry,
    text: native ?? writeEntry(entry, type, locale, typingOf(field)),
    isNative: native !== undefined,
    hasSeconds: /:\d\d:/.test(native ?? ''),
    locale,
    timeZone,
  };
}

/** Edits text, numbers, dates and times. What is typed stays as typed: "1," is not rewritten to "1". */
export function TextEditor({ reader, readerAtHand, ...props }: EditorProps & WithReader): ReactElement {
  const { value, rejected, onChange, field, type, locale, timeZone, inputProps, messages } = props;
  const entry = rejected ?? value;
  const typing = typingOf(field);
  const isDate = type === 'date' || type === 'datetime';
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<Shown>();
  const isCurrent =
    typed && sameData(typed.entry, entry) && typed.locale === locale && typed.timeZone === timeZone;
  const shown = isCurrent ? typed : show(entry, props);

  const getReader = (): Reader | undefined => reader ?? readerAtHand?.();
  const read = (text: string): Entry => (getReader()?.readWrittenEntry ?? readPlainEntry)(text, props);

  function report(next: Entry, text: string, base = { ...shown, text }): void {
    const day = getReader()?.dayTakenFor(text, next, props);
    setTyped({ ...base, entry: next, day });
    onChange(next);
  }

  // What was typed before the reader came.
  useBeforePaint(() => {
    if (reader && isCurrent && isUnread(entry)) report(read(shown.text), shown.text);
  });

  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = event.clipboardData.getData('text/plain');
    const cells = splitCells(pasted);
    // Several lines of text may be one phrase, which the browser joins.
    if (!shown.isNative && (!hasCells(pasted) || (type === 'text' && cells.length > 1))) return;
    event.preventDefault();
    if (!cells.length) return;
    // Joined by a space, the cells 101 and 102 would be one number.
    const text = cells.join('; ');
    if (shown.isNative) {
      const next = read(text);
      return report(next, text, show(next, props));
    }
    const box = event.currentTarget;
    // Nothing else edits a box so that the browser's own undo can take it back.
    if (!hasCells(text) && box.ownerDocument.execCommand?.('insertText', false, text)) return;
    const whole = box.value.slice(0, box.selectionStart!) + text + box.value.slice(box.selectionEnd!);
    report(read(whole), whole);
  }

  // A browser gives no text and no event for February 30 or half a date, so it is asked on leaving.
  function checkNative({ value: text, validity }: HTMLInputElement): void {
    if (!shown.isNative || text || validity.badInput === Boolean(rejected)) return;
    report(validity.badInput ? { text, message: messages.incompleteDate } : undefined, text);
  }

  return (
    <>
      <ValueBox
        ref={input}
        data-part="input"
        data-type={type}
        type="text"
        autoComplete="off"
        spellCheck={false}
        dir={isNumeric(type) ? undefined : 'auto'}
        placeholder={
          value === ''
            ? messages.blankValue
            : typing
              ? (typing.exampleIn?.(locale) ?? messages.durationExample ?? typing.example)
              : messages.valuePlaceholder
        }
        {...(shown.isNative && { ...NATIVE[type], step: shown.hasSeconds ? 1 : undefined })}
        {...inputProps}
        value={shown.text}
        onChange={({ target: { value: text } }) => report(read(text), text)}
        onPick={onChange}
        onPaste={onPaste}
        onBlur={(event) => checkNative(event.target)}
      />
      {type === 'datetime' && <span data-part="zone">{timeZone.replaceAll('_', ' ')}</span>}
      {isDate && (
        <span data-part="read-as" aria-live="polite">
          {shown.day && messages.readAs!(shown.day)}
        </span>
      )}
      {reader && (
        <reader.Readings
          {...props}
          values={[entry]}
          onChange={([chosen]) => onChange(chosen)}
          focusInput={() => input.current?.focus()}
        />
      )}
    </>
  );
}
