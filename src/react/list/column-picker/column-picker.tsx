import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { Button } from '../../shared/controls/button.js';
import type { Glyph } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useMessages } from '../../shared/defaults.js';
import { usePopupButton } from '../../shared/popups/use-popup-button.js';
import { useAnnouncer } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { columnPickerMessages, type ColumnPickerMessages } from './messages.js';
import { useColumnPicker, type UseColumnPickerOptions } from './use-column-picker.js';

export interface ColumnPickerProps
  extends
    UseColumnPickerOptions,
    Omit<ComponentPropsWithoutRef<'div'>, 'defaultValue' | 'onChange' | 'children'> {
  /** Turns the button off. @default false */
  disabled?: boolean;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<ColumnPickerMessages>;
}

const OPTIONS = ['columns', 'value', 'defaultValue', 'onChange'] as const;

const COLUMNS: Glyph = { name: 'columns', path: 'M2.5 3.5h11v9h-11zM6.2 3.5v9M9.8 3.5v9' };

const importPopup = (): Promise<typeof import('./column-popup.js')> => import('./column-popup.js');

/** A button that opens a table's columns, to show, hide and reorder them. */
export const ColumnPicker = forwardRef<HTMLDivElement, ColumnPickerProps>(function ColumnPicker(props, ref) {
  const [options, { disabled = false, messages: own, ...rootProps }] = splitProps(props, OPTIONS);
  const picker = useColumnPicker(options);
  const messages = useMessages('columnPicker', columnPickerMessages, own);
  const root = useRootRef(ref);
  const [region, announce] = useAnnouncer();
  const { buttonProps, open, hasFailed, close } = usePopupButton(importPopup, disabled);
  return (
    <div {...rootProps} ref={root} data-cl="column-picker" data-part="root">
      <Button
        variant="select"
        part="trigger"
        data-active={picker.isChanged ? '' : undefined}
        {...buttonProps}
      >
        <Icon glyph={COLUMNS} />
        <bdi>{messages.label}</bdi>
      </Button>
      {open && (
        <open.module.ColumnPopup
          anchor={open.anchor}
          picker={picker}
          messages={messages}
          announce={announce}
          onClose={close}
        />
      )}
      {hasFailed && (
        <span role="alert" data-part="problem">
          {messages.loadFailed}
        </span>
      )}
      {region}
    </div>
  );
});
