import { useState, type ReactElement } from 'react';
import { canonicalIp } from '../../../core/spec/field-types/ip.js';
import { Input } from '../../shared/controls/input.js';
import { useMessages } from '../../shared/defaults.js';
import type { WidgetProps } from '../widgets/types.js';
import { fieldTypeMessages } from './messages.js';

/** Takes an address in any spelling and reports the canonical one, which it shows once it is left. */
export function IpEditor({ value, rejected, onChange, inputProps }: WidgetProps): ReactElement {
  const messages = useMessages('fieldTypes', fieldTypeMessages, undefined);
  const [typed, setTyped] = useState<string>();
  const isCurrent = typed !== undefined && canonicalIp(typed) === value;
  return (
    <Input
      data-part="input"
      data-type="text"
      type="text"
      dir="ltr"
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      placeholder="192.0.2.0/24"
      {...inputProps}
      value={rejected?.text ?? (isCurrent && value ? typed : String(value ?? ''))}
      onBlur={() => setTyped(undefined)}
      onChange={({ target: { value: text } }) => {
        setTyped(text);
        onChange(
          text.trim()
            ? (canonicalIp(text) ?? { text, message: messages.notAnAddress(text.trim()) })
            : undefined,
        );
      }}
    />
  );
}
