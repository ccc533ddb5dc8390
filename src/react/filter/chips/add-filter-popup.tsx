import { useContext, useState, type ReactElement } from 'react';
import { allActions } from '../../../core/filter/builder/all-actions.js';
import { expressionActions } from '../../../core/filter/builder/expression-actions.js';
import { placeRule } from '../../../core/filter/builder/quick-rules.js';
import type { RuleSpec } from '../../../core/spec/format/types.js';
import { pathOf } from '../../../core/spec/schema/path.js';
import { FOCUSABLE } from '../../shared/controls/focusable.js';
import { PickerPopup } from '../../shared/popups/picker-popup.js';
import type { OpenPicker } from '../../shared/popups/types.js';
import { useBuilder, useCanNest } from '../builder/context.js';
import { Insights } from '../builder/insight-slots.js';
import { setMeasure } from '../builder/measure-key.js';
import { useFieldList, type FieldListOption } from '../builder/use-field-list.js';
import { useFoundRules } from '../values/use-found-rules.js';
import type { AddFilterProps } from './add-filter.js';
import { useSentence } from './use-sentence.js';
import { useSteadyOrder } from './use-steady-order.js';

interface Option extends FieldListOption {
  rule?: RuleSpec;
}

const VALUE = `[data-part="value"] ${FOCUSABLE}`;

/** Type to add: it offers fields, and whole rules that the text may be the start of. */
export function Popup({
  root,
  words,
  onGroup,
  picker,
  typedAhead,
}: AddFilterProps & { picker: OpenPicker; typedAhead: string | undefined }): ReactElement {
  const { actions: basic, messages, perform } = useBuilder();
  const actions = allActions(basic);
  const sentence = useSentence(root.scope, words);
  const fields = useFieldList(root.scope);
  const canNest = useCanNest();
  const slots = useContext(Insights);
  const [query, setQuery] = useState('');
  const { rules, countOf, isStale } = useFoundRules(root, fields.isAtTop ? query : '');
  const { options, onBrowse } = useSteadyOrder(
    query,
    ranked(),
    ({ rule }) => rule !== undefined && countOf(rule) === 0,
  );

  function ranked(): Option[] {
    const own = fields.optionsFor(query);
    if (!fields.isAtTop) return own;
    if (!query.trim()) {
      const group = { key: 'group', steps: [], label: words.newGroup };
      // Whatever came last would stand under the last heading.
      return !canNest ? own : own.at(-1)?.group ? [group, ...own] : [...own, group];
    }
    const toOption = (rule: RuleSpec): Option => ({
      key: JSON.stringify(rule),
      steps: [],
      rule,
      label: sentence(rule)!,
    });
    // The nearest fields come first, and the long tail of those in relations last.
    return [...own.slice(0, 5), ...rules.map(toOption), ...own.slice(5)];
  }

  function addWhole(rule: RuleSpec): void {
    const { id, spec } = placeRule(root, rule);
    if (id) actions.replace(id, spec);
    else actions.addSpec(root.id, spec);
  }

  function addNode({ steps, quantifier, measure }: Option): string {
    const id = steps.length
      ? actions.addRule(root.id, quantifier || measure ? undefined : pathOf(steps))
      : actions.addGroup(root.id);
    if (measure) setMeasure(expressionActions(actions), id, measure);
    if (quantifier) actions.setQuantifier(id, quantifier, pathOf(steps));
    if (quantifier || !steps.length) onGroup(id);
    return id;
  }

  function onPick(option: Option): void {
    const { rule, leads, steps, quantifier } = option;
    if (leads) {
      setQuery('');
      return fields.enter(option);
    }
    if (rule) return perform(() => addWhole(rule), words.added(option.label));
    const isRule = steps.length > 0 && !quantifier;
    perform(() => addNode(option), messages.added[isRule ? 'rule' : 'group'], isRule ? VALUE : undefined);
  }

  return (
    <PickerPopup
      {...picker}
      optionsFor={() => options}
      renderNote={({ rule }) => rule && slots && <slots.ValueCount count={countOf(rule)} isStale={isStale} />}
      typedAhead={typedAhead}
      onQueryChange={setQuery}
      onBrowse={onBrowse}
      onPick={onPick}
      selected={[]}
    />
  );
}
