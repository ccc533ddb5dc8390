import type { ReactElement } from 'react';
import { expressionActions } from '../../../core/filter/builder/expression-actions.js';
import { canCompare } from '../../../core/filter/builder/expression-options.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { otherText } from '../../../core/filter/builder/subject.js';
import { Button } from '../../shared/controls/button.js';
import { FOCUSABLE } from '../../shared/controls/focusable.js';
import type { Glyph } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { Picker } from '../../shared/popups/picker.js';
import { useBuilder } from './context.js';
import type { OtherFieldPopup } from './other-field-popup.js';

const COLUMNS: Glyph = { name: 'columns', path: 'M2.5 3.5h11v9h-11zM8 3.5v9M2.5 6.25h11' };

const importPopup = async (): Promise<{ Popup: typeof OtherFieldPopup }> => ({
  Popup: (await import('./field-popup.js')).OtherFieldPopup,
});

/** Stands in place of the value's editor, in a rule that compares two fields. */
export function OtherField({
  rule,
  describedBy,
}: {
  rule: FilterRule;
  describedBy: string | undefined;
}): ReactElement {
  const { messages } = useBuilder();
  return (
    <span data-part="value" data-shape="field">
      <Picker
        part="other-field"
        label={messages.otherFieldLabel!}
        text={otherText(rule, messages)}
        placeholder={messages.chooseField}
        aria-describedby={describedBy}
        messages={messages}
        importPopup={importPopup}
        popupProps={{ rule }}
      />
    </span>
  );
}

/** Switches between a value and another field, where some field fits. */
export function CompareButton({ rule }: { rule: FilterRule }): ReactElement | null {
  const { actions, messages, perform } = useBuilder();
  const { id, other } = rule;
  if (!other && !canCompare(rule)) return null;
  function toggle(): string {
    expressionActions(actions).setOther(id, other ? undefined : { path: undefined });
    return id;
  }
  return (
    <Button
      part="compare"
      icon={<Icon glyph={COLUMNS} />}
      label={messages.compareWithField}
      aria-pressed={Boolean(other)}
      onClick={() => perform(toggle, '', `[data-part="value"] ${FOCUSABLE}`)}
    />
  );
}
