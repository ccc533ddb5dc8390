import type { ReactElement } from 'react';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { subjectText } from '../../../core/filter/builder/subject.js';
import { Picker } from '../../shared/popups/picker.js';
import { useBuilder } from './context.js';

const importPopup = (): Promise<typeof import('./field-popup.js')> => import('./field-popup.js');

export function FieldPicker({
  rule,
  describedBy,
}: {
  rule: FilterRule;
  describedBy: string | undefined;
}): ReactElement {
  const { messages } = useBuilder();
  return (
    <Picker
      part="field"
      label={messages.field}
      text={subjectText(rule, messages)}
      placeholder={messages.chooseField}
      aria-describedby={describedBy}
      messages={messages}
      importPopup={importPopup}
      popupProps={{ rule }}
    />
  );
}
