import { useMemo, type MouseEvent, type ReactElement } from 'react';
import { choicesAt } from '../../../core/backends/describe/choices.js';
import type { Entry } from '../../../core/filter/input/entry.js';
import type { FieldPlan } from '../../../core/records/form/fields.js';
import { entriesIn } from '../../../core/records/form/values.js';
import { BuiltInEditor } from '../../inputs/widgets/built-in-editor.js';
import { ChoicesEditor, type WithChoicesPopup } from '../../inputs/widgets/choice-editors.js';
import { ListEditor } from '../../inputs/widgets/list-editor.js';
import { pasteIntoList } from '../../inputs/widgets/paste-into-list.js';
import { SuggestEditor, type WithSuggestInput } from '../../inputs/widgets/suggest-editor.js';
import type { WidgetProps, Widgets } from '../../inputs/widgets/types.js';
import { findEditor } from '../../inputs/widgets/use-widget.js';
import { WidgetEditor } from '../../inputs/widgets/widget-editor.js';
import * as reader from '../../inputs/widgets/written-reader.js';
import { Button } from '../../shared/controls/button.js';
import { CLOSE } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { focusEditor } from './focus-editor.js';
import { FileEditor, TextAreaEditor } from './form-editors.js';
import type { AutoFormField } from './types.js';
import type { FormContext } from './use-auto-form.js';

const importChoices: WithChoicesPopup['importChoices'] = () =>
  import('../../inputs/widgets/choices-popup.js');
const importInput: WithSuggestInput['importInput'] = () => import('../../inputs/widgets/suggest-input.js');

interface FieldEditorProps {
  plan: FieldPlan;
  state: AutoFormField;
  context: FormContext;
  widgets: readonly Widgets[];
  inputProps: WidgetProps['inputProps'] & { id: string };
  /** The id of the mark that says "required". */
  markId: string;
  className: string | undefined;
}

/** The editor that FilterBuilder would show for a field, and a way to empty one that has none of its own. */
export function FieldEditor(props: FieldEditorProps): ReactElement {
  const { plan, state, context, widgets, markId, className } = props;
  const { name, label, field, target, shape, required } = plan;
  const { value, setValue } = state;
  const choices = useMemo(() => choicesAt(target, context.locale), [target, context.locale]);
  const about = { field, path: name, type: target.type, choices };
  // An editor that is meant for all text would make a string of JSON.
  const sets = shape === 'json' ? widgets.map(({ byField }) => ({ byField })) : widgets;
  const { widget, source } = shape === 'file' ? {} : findEditor(sets, about, shape !== 'json');

  const isPicked =
    !widget && !source && (choices !== undefined || (shape === 'value' && target.type === 'boolean'));
  // A button or a group cannot be `aria-required`, and an app's editor may be either.
  const takesRequired = !widget && shape !== 'file' && (source || !choices);
  const describedBy = [required && !takesRequired && markId, props.inputProps['aria-describedby']];
  const inputProps = {
    ...props.inputProps,
    'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
    ...(required && takesRequired && { 'aria-required': true }),
    // The others draw a frame of their own around their input.
    ...(className && !source && shape !== 'list' && { className }),
  };
  const common = { ...about, ...context, inputProps };
  const entry = (value ?? undefined) as Entry;
  const list = {
    ...common,
    values: [entry].flat(),
    onChange: (entries: readonly Entry[]) =>
      setValue(shape === 'list' ? entries.filter((each) => each !== undefined) : (entries[0] ?? null)),
  };
  if (shape === 'list') list.values = list.values.filter((each) => each !== undefined);

  function editor(): ReactElement {
    if (shape === 'file') return <FileEditor value={value} onChange={setValue} inputProps={inputProps} />;
    if (source)
      return (
        <SuggestEditor {...list} importInput={importInput} source={source} multiple={shape === 'list'} />
      );
    if (shape === 'list')
      return choices && !widget ? (
        <ChoicesEditor
          {...list}
          choices={choices}
          importChoices={importChoices}
          multiple
          onPaste={(event) => pasteIntoList(event, { ...list, choices })}
        />
      ) : (
        <ListEditor {...list} widget={widget} />
      );
    const fallback = shape === 'json' || (field.multiline && !choices) ? TextAreaEditor : undefined;
    const replacement = widget ?? fallback;
    const own = { ...common, entry, onChange: (next: Entry) => setValue(next ?? null) };
    return replacement ? (
      <WidgetEditor {...own} widget={replacement} />
    ) : (
      <BuiltInEditor {...own} reader={reader} importChoices={importChoices} />
    );
  }

  function clear({ currentTarget }: MouseEvent): void {
    focusEditor(currentTarget.parentElement);
    setValue(shape === 'list' ? [] : null);
  }

  return (
    <div data-part="editor" data-shape={shape}>
      {editor()}
      {(isPicked || shape === 'file') && !required && entriesIn(value).length > 0 && (
        <Button
          part="clear"
          icon={<Icon glyph={CLOSE} />}
          label={context.messages.clear(label)}
          disabled={inputProps.disabled}
          onClick={clear}
        />
      )}
    </div>
  );
}
