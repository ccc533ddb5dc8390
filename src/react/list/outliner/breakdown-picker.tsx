import { useId, useRef, type ComponentPropsWithoutRef, type ForwardedRef } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { Button } from '../../shared/controls/button.js';
import { ADD, BACK, CLOSE, FORWARD } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useMessages } from '../../shared/defaults.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { breakdownPickerMessages, type BreakdownPickerMessages } from './breakdown-messages.js';
import { useBreakdown, type UseBreakdownOptions } from './use-breakdown.js';

export interface BreakdownPickerProps<Item>
  extends
    UseBreakdownOptions<Item>,
    Omit<ComponentPropsWithoutRef<'fieldset'>, 'defaultValue' | 'onChange' | 'children'> {
  /** Turns every button off. @default false */
  disabled?: boolean;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<BreakdownPickerMessages>;
}

/** Lets the reader choose the levels of an outline, and their order. */
export const BreakdownPicker = /* @__PURE__ */ withRef(function BreakdownPicker<Item>(
  {
    options,
    value,
    defaultValue,
    onChange,
    max,
    messages: ownMessages,
    ...rootProps
  }: BreakdownPickerProps<Item>,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const { chosen, available, canAdd, add, remove, move } = useBreakdown({
    options,
    value,
    defaultValue,
    onChange,
    max,
  });
  const messages = useMessages('breakdownPicker', breakdownPickerMessages, ownMessages);
  const root = useRootRef(ref);
  const labelId = useId();
  const [region, announce] = useAnnouncer();

  // This waits for the new value, since a controlled one may come late or be refused.
  const order = JSON.stringify(chosen.map(({ id }) => id));
  const pending = useRef<{ id: string; order: string }>(undefined);
  useBeforePaint(() => {
    const used = pending.current;
    if (!used || used.order === order) return;
    pending.current = undefined;
    announce(messages.changed(chosen.map(({ label }) => label)));
    if (document.activeElement !== document.body) return;
    // Adding and removing take away the button that was pressed. Focus goes to the one that undoes it.
    const buttons = Array.from(root.current!.querySelectorAll('button'));
    (buttons.find((button) => button.dataset.level === used.id) ?? buttons[0])?.focus();
  });
  // Not `disabled`, which would drop focus when a level reaches an end.
  const press = (
    id: string,
    act: (id: string) => void,
    isAllowed = true,
  ): ComponentPropsWithoutRef<'button'> => ({
    'aria-disabled': !isAllowed || undefined,
    onClick() {
      if (!isAllowed) return;
      pending.current = { id, order };
      act(id);
    },
  });

  return (
    <fieldset
      aria-labelledby={rootProps['aria-label'] ? undefined : labelId}
      {...rootProps}
      ref={root}
      data-cl="breakdown-picker"
      data-part="root"
    >
      <span id={labelId} data-part="label">
        {messages.label}
      </span>
      {chosen.length > 0 && (
        <ol data-part="levels">
          {chosen.map(({ id, label }, index) => (
            <li key={id} data-part="level">
              <bdi data-part="name">{label}</bdi>
              <Button
                part="earlier"
                icon={<Icon glyph={BACK} />}
                label={messages.earlier(label)}
                {...press(id, () => move(id, index - 1), index > 0)}
              />
              <Button
                part="later"
                icon={<Icon glyph={FORWARD} />}
                label={messages.later(label)}
                {...press(id, () => move(id, index + 1), index < chosen.length - 1)}
              />
              <Button
                part="remove"
                icon={<Icon glyph={CLOSE} />}
                label={messages.remove(label)}
                data-level={id}
                {...press(id, remove)}
              />
            </li>
          ))}
        </ol>
      )}
      {available.map(({ id, label }) => (
        <Button
          key={id}
          part="add"
          icon={<Icon glyph={ADD} />}
          aria-label={messages.add(label)}
          data-level={id}
          {...press(id, add, canAdd)}
        >
          {label}
        </Button>
      ))}
      {region}
    </fieldset>
  );
});
