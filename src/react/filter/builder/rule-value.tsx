import { useMemo, type ReactElement } from 'react';
import { choicesAt } from '../../../core/backends/describe/choices.js';
import { lookupOf, shapeOfOperator } from '../../../core/backends/describe/operators.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { entriesOf } from '../../../core/filter/builder/rule.js';
import { valuePathOf } from '../../../core/filter/builder/subject.js';
import { isQuestion, isRejected, type Entry } from '../../../core/filter/input/entry.js';
import { argumentType, readsText } from '../../../core/spec/format/lookups.js';
import type { Target } from '../../../core/spec/schema/path.js';
import { BuiltInEditor } from '../../inputs/widgets/built-in-editor.js';
import { ChoicesEditor, type WithChoicesPopup } from '../../inputs/widgets/choice-editors.js';
import type { WidgetProps } from '../../inputs/widgets/types.js';
import { findEditor } from '../../inputs/widgets/use-widget.js';
import { useBuilder, useExtras } from './context.js';
import { ChoiceCounts } from './insight-slots.js';
import { standInText } from './stand-in-text.js';
import { extrasAtHand } from './use-lazy-extras.js';

const importChoices: WithChoicesPopup['importChoices'] = () =>
  import('../../inputs/widgets/choices-popup.js');

interface RuleValueProps {
  rule: FilterRule;
  target: Target;
  describedBy: string | undefined;
}

/** No editor, one, two or a list, as the operator asks. */
export function RuleValue({ rule, target, describedBy }: RuleValueProps): ReactElement | null {
  const { actions, messages, widgets, locale, timeZone, disabled } = useBuilder();
  const lookup = lookupOf(rule.operator);
  const choices = useMemo(
    () => (readsText(lookup) ? undefined : choicesAt(target, locale)),
    [lookup, target, locale],
  );
  const shape = shapeOfOperator(rule.operator);
  const type = argumentType(lookup, target.type);
  const path = valuePathOf(rule);
  const common = { field: target.field, path, type, choices, locale, timeZone, messages };
  // A field's own editor gives values of its type, which a search of its digits does not want.
  const { widget, source } = findEditor(
    widgets,
    type === target.type ? common : { ...common, path: '' },
    !readsText(lookup),
  );
  const entries = entriesOf(rule);
  const isPicked = shape === 'list' && choices && !widget && !source;
  const isPlain = !source && !widget && !rule.other && shape !== 'list' && shape !== 'period';
  const extras = useExtras((!isPlain && !isPicked && shape !== 'flag') || entries.some(isQuestion));
  if (shape === 'flag') return null;
  if (!extras && !isPlain && !isPicked)
    return (
      <span data-part="value" aria-busy>
        <span data-cl-control="list">{standInText(rule, messages, locale)}</span>
      </span>
    );
  if (rule.other && extras) return <extras.OtherField rule={rule} describedBy={describedBy} />;

  const setValues = (values: readonly Entry[]): void => actions.setValues(rule.id, values);

  function inputProps(label: string, own: readonly Entry[]): WidgetProps['inputProps'] {
    const isInvalid =
      rule.problem?.reason === 'invalid' && (own.some(isRejected) || !entries.some(isRejected));
    return {
      'aria-label': label,
      'aria-describedby': describedBy,
      'aria-invalid': isInvalid || undefined,
      disabled,
    };
  }

  function editor(index: number, label: string): ReactElement {
    const onChange = (entry: Entry): void => setValues(entries.map((old, i) => (i === index ? entry : old)));
    const own = { ...common, inputProps: inputProps(label, [entries[index]]) };
    return source && extras ? (
      <extras.SourceEditor
        {...own}
        source={source}
        multiple={false}
        values={[entries[index]]}
        onChange={([entry]) => onChange(entry)}
      />
    ) : widget && extras ? (
      <extras.WidgetEditor {...own} widget={widget} entry={entries[index]} onChange={onChange} />
    ) : (
      <BuiltInEditor
        {...own}
        importChoices={importChoices}
        reader={extras}
        readerAtHand={extrasAtHand}
        entry={entries[index]}
        onChange={onChange}
      />
    );
  }

  const list = {
    ...common,
    values: entries,
    onChange: setValues,
    inputProps: inputProps(messages.value, entries),
  };

  function firstEditor(): ReactElement | undefined {
    if (isPicked)
      return (
        <ChoicesEditor
          {...list}
          choices={choices}
          importChoices={importChoices}
          multiple
          onPaste={(event) => (extras ?? extrasAtHand())?.pasteIntoList(event, list)}
        />
      );
    if (shape === 'period') return extras && <extras.PeriodEditor {...list} />;
    if (shape !== 'list') return editor(0, shape === 'pair' ? messages.from : messages.value);
    return (
      extras &&
      (source ? (
        <extras.SourceEditor {...list} source={source} multiple />
      ) : (
        <extras.ListEditor {...list} widget={widget} />
      ))
    );
  }

  return (
    <span key={`${path} ${type}`} data-part="value" data-shape={shape}>
      <ChoiceCounts rule={rule} index={0}>
        {firstEditor()}
      </ChoiceCounts>
      {shape === 'pair' && (
        <ChoiceCounts rule={rule} index={1}>
          <span data-part="word">{messages.through ?? messages.and}</span>
          {editor(1, messages.to)}
        </ChoiceCounts>
      )}
    </span>
  );
}
