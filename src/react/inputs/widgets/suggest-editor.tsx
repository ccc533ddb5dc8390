import { useMemo, useRef, useState, type ReactElement } from 'react';
import { choiceIndex } from '../../../core/backends/describe/choice-index.js';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { Chips } from '../../shared/primitives/chips.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useLazyModule } from '../../shared/primitives/use-lazy-module.js';
import { readFieldItems } from './field-items.js';
import type { ListProps } from './list-editor.js';
import { pasteIntoList } from './paste-into-list.js';
import { Readings } from './readings.js';
import { StandInInput, type Handover } from './stand-in-input.js';
import type { FieldSource } from './types.js';

export interface SuggestEditorProps extends ListProps {
  source: FieldSource;
  multiple: boolean;
}

export interface WithSuggestInput {
  /** Each host has its own, as "Lazy chunks" in docs/architecture.md explains. */
  importInput(): Promise<typeof import('./suggest-input.js')>;
}

/**
 * AutoComplete as an editor. The frame and chips are here, and only the input is a lazy chunk.
 * Until that has come, a plain input of the same size takes what is typed.
 */
export function SuggestEditor({
  importInput,
  ...props
}: SuggestEditorProps & WithSuggestInput): ReactElement {
  const { values, onChange, source, multiple, field, type, inputProps, messages } = props;
  const box = useRef<HTMLSpanElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const { module, hasFailed, load } = useLazyModule(importInput);
  const handover = useRef<Handover>(undefined);
  const [isComposing, setComposing] = useState(false);
  const [labels, setLabels] = useState<ReadonlyMap<string, string>>();
  const [region, announce] = useAnnouncer();
  useBeforePaint(load, [load]);

  const { source: items, itemId, itemLabel } = source;
  const choices = useMemo(
    () =>
      items === props.choices ? props.choices : readFieldItems({ source: items, itemId, itemLabel }, field),
    [props.choices, items, itemId, itemLabel, field],
  );
  const findChoice = useMemo(() => choiceIndex(choices ?? [], type), [choices, type]);

  function textOf(entry: Entry): string {
    if (entry === undefined || isRejected(entry)) return entry?.text ?? '';
    return findChoice(entry)?.label ?? labels?.get(String(entry)) ?? (String(entry) || messages.blankValue);
  }

  function change(next: readonly Entry[]): void {
    onChange(next);
    if (multiple) announce(messages.valueCount(next.length));
  }

  const common = {
    ...inputProps,
    placeholder: multiple && values.length ? undefined : messages.searchPlaceholder,
  };

  return (
    <>
      <span
        ref={box}
        data-cl-control="list"
        data-part="list"
        data-suggests={multiple ? 'many' : 'one'}
        onPaste={(event) => {
          if (multiple) pasteIntoList(event, { ...props, choices, onChange: change }, source.freeText);
        }}
      >
        {multiple && (
          <Chips
            values={values}
            textOf={textOf}
            isInvalid={isRejected}
            disabled={inputProps.disabled}
            messages={messages}
            onRemove={(index) => change(values.filter((_, i) => i !== index))}
            focusInput={() => input.current?.focus()}
          />
        )}
        {multiple && <Readings {...props} onChange={change} focusInput={() => input.current?.focus()} />}
        {module && !isComposing ? (
          <module.SuggestInput
            {...props}
            {...{ box, input, findChoice, textOf }}
            inputProps={common}
            handover={handover}
            onChange={change}
            onLabels={setLabels}
          />
        ) : (
          <StandInInput
            {...{ input, handover }}
            inputProps={common}
            label={multiple ? '' : textOf(values[0])}
            onFocus={hasFailed ? load : undefined}
            onComposing={setComposing}
          />
        )}
        {region}
      </span>
      {hasFailed && (
        <span role="alert" data-part="load-failure">
          {messages.pickerFailed}
        </span>
      )}
    </>
  );
}
