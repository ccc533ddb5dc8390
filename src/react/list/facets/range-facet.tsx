import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { isEmptyRange, type Bound, type Bounds } from '../../../core/filter/facets/range.js';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import { TextEditor } from '../../inputs/widgets/text-editor.js';
import type { WidgetProps } from '../../inputs/widgets/types.js';
import * as reader from '../../inputs/widgets/written-reader.js';
import { isInputMethodKey } from '../../shared/popups/keys.js';
import { useAfterPress } from '../../shared/primitives/use-after-press.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { FacetFrame, type FacetProps } from './facet-frame.js';
import { FacetOption } from './facet-option.js';
import { Histogram } from './histogram.js';
import { useRangeFacet, type RangeFacetState } from './use-range-facet.js';

const ENDS = ['min', 'max'] as const;

type End = (typeof ENDS)[number];

const held = (entry: Entry): Pick<WidgetProps, 'value' | 'rejected'> =>
  isRejected(entry) ? { value: undefined, rejected: entry } : { value: entry, rejected: undefined };

/** What is typed applies on Enter or on leaving the box, so that the way from 1 to 1999 does not filter three times. */
function RangeBoxes({
  list,
  field,
  facet,
  onPending,
}: FacetProps & { facet: RangeFacetState }): ReactElement {
  const { locale, timeZone, messages } = list;
  const { bounds, target, isDisabled } = facet;
  const errorId = useId();
  const [kept, setDraft] = useState<{ over: Bounds; typed: Partial<Record<End, Entry>>; error?: string }>();
  const draft = sameData(kept?.over, bounds) ? kept : undefined;
  if (kept && !draft) setDraft(undefined);
  const entryAt = (end: End): Entry => (draft && end in draft.typed ? draft.typed[end] : bounds[end]?.value);

  function boundAt(end: End): Bound | undefined {
    const value = entryAt(end) as Bound['value'] | undefined;
    return value === undefined ? undefined : { value, isOpen: bounds[end]?.isOpen ?? false };
  }
  const next = { min: boundAt('min'), max: boundAt('max') };
  const error =
    ENDS.map(entryAt).find(isRejected)?.message ?? (isEmptyRange(next) ? messages.reversedRange : undefined);
  const isChanged = !sameData(next, { min: bounds.min, max: bounds.max });
  const isPending = draft !== undefined && (isChanged || error !== undefined);
  useBeforePaint(() => (isPending ? onPending() : undefined), [isPending, onPending]);

  function apply(): void {
    if (!draft) return;
    if (error) return setDraft({ ...draft, error });
    setDraft(undefined);
    if (isChanged) facet.setBounds(next);
  }
  const onBlur = useAfterPress(apply, draft !== undefined);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isInputMethodKey(event) || !(event.target as Element).matches('input'))
      return;
    event.preventDefault();
    apply();
  }

  const names = {
    min: messages.bounds[bounds.min?.isOpen ? 'above' : 'from'],
    max: messages.bounds[bounds.max?.isOpen ? 'below' : 'to'],
  };
  return (
    <>
      <div
        data-part="bounds"
        data-invalid={draft && error ? '' : undefined}
        onBlur={onBlur}
        onKeyDown={onKeyDown}
      >
        {ENDS.map((end) => (
          <div key={end} data-part="bound">
            <span data-part="bound-name" aria-hidden>
              {names[end]}
            </span>
            <TextEditor
              {...held(entryAt(end))}
              onChange={(entry) => setDraft({ over: bounds, typed: { ...draft?.typed, [end]: entry } })}
              reader={reader}
              choices={undefined}
              field={target.field}
              path={field.path}
              type={target.type}
              locale={locale}
              timeZone={timeZone}
              messages={{ ...messages, valuePlaceholder: '' }}
              inputProps={{
                'aria-label': names[end],
                disabled: isDisabled,
                ...(draft?.error && { 'aria-invalid': true, 'aria-describedby': errorId }),
              }}
            />
          </div>
        ))}
      </div>
      {draft?.error && (
        <p id={errorId} role="alert" data-part="facet-note" data-state="error">
          {draft.error}
        </p>
      )}
    </>
  );
}

export function RangeFacet(props: FacetProps): ReactElement {
  const { messages } = props.list;
  const facet = useRangeFacet(props.list, props.field);
  const { bars, withoutValue, isPartial } = facet;
  const isNull = facet.bounds.isNull === true;
  const after = (
    <>
      <RangeBoxes {...props} facet={facet} />
      {(withoutValue > 0 || isNull) && (
        <div data-part="facet-options">
          <FacetOption
            list={props.list}
            option={{
              value: null,
              label: messages.noValue,
              count: facet.status === 'ready' ? withoutValue : undefined,
              isTicked: isNull,
              isDisabled: facet.isDisabled,
              toggle: () => facet.setBounds(isNull ? {} : { isNull: true }),
            }}
          />
        </div>
      )}
      {isPartial && <p data-part="facet-note">{messages.partial}</p>}
    </>
  );
  return (
    <FacetFrame
      {...props}
      kind="range"
      facet={facet}
      empty={bars.length ? undefined : messages.noRows}
      after={after}
    >
      <Histogram list={props.list} facet={facet} />
    </FacetFrame>
  );
}
