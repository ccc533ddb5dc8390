import { useMemo, type ReactElement } from 'react';
import { choicesAt } from '../../../core/backends/describe/choices.js';
import { lookupOf, shapeOfOperator } from '../../../core/backends/describe/operators.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { entriesOf } from '../../../core/filter/builder/rule.js';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import { argumentType, readsText } from '../../../core/spec/format/lookups.js';
import type { Target } from '../../../core/spec/schema/path.js';
import { ChoicesEditor } from '../../inputs/widgets/choice-editors.js';
import { ListEditor } from '../../inputs/widgets/list-editor.js';
import { SuggestEditor } from '../../inputs/widgets/suggest-editor.js';
import type { WidgetProps } from '../../inputs/widgets/types.js';
import { findEditor } from '../../inputs/widgets/use-widget.js';
import { ValueEditor } from '../../inputs/widgets/value-editor.js';
import { useBuilder } from './context.js';
import { ChoiceCounts } from './insight-slots.js';
import { PeriodEditor } from './period-editor.js';

interface RuleValueProps {
  rule: FilterRule;
  target: Target;
  describedBy: string | undefined;
}

/** The path that an app's editors and sources are found by. A count or a total is no value of its relation. */
export const valuePathOf = ({ scope, path, part, aggregate }: FilterRule): string =>
  aggregate ? '' : scope.prefix + path + (part ? `__${part}` : '');

/** No editor, one, two or a list, as the operator asks. */
export function RuleValue({ rule, target, describedBy }: RuleValueProps): ReactElement | null {
  const { actions, messages, widgets, locale, timeZone, disabled } = useBuilder();
  const lookup = lookupOf(rule.operator);
  const choices = useMemo(
    () => (readsText(lookup) ? undefined : choicesAt(target, locale)),
    [lookup, target, locale],
  );
  const shape = shapeOfOperator(rule.operator);
  if (shape === 'flag') return null;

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
    return source ? (
      <SuggestEditor
        {...own}
        source={source}
        multiple={false}
        values={[entries[index]]}
        onChange={([entry]) => onChange(entry)}
      />
    ) : (
      <ValueEditor {...own} widget={widget} entry={entries[index]} onChange={onChange} />
    );
  }

  const list = {
    ...common,
    values: entries,
    onChange: setValues,
    inputProps: inputProps(messages.value, entries),
  };
  return (
    <span key={`${path} ${type}`} data-part="value" data-shape={shape}>
      <ChoiceCounts rule={rule} index={0}>
        {shape === 'period' ? (
          <PeriodEditor {...list} />
        ) : shape !== 'list' ? (
          editor(0, shape === 'pair' ? messages.from : messages.value)
        ) : source ? (
          <SuggestEditor {...list} source={source} multiple />
        ) : choices && !widget ? (
          <ChoicesEditor {...list} choices={choices} multiple />
        ) : (
          <ListEditor {...list} widget={widget} />
        )}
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
