import { useId, type ReactElement, type ReactNode } from 'react';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { offeredParts } from '../../../core/filter/builder/offered.js';
import { operatorText, subjectText } from '../../../core/filter/builder/subject.js';
import type { Target } from '../../../core/spec/schema/path.js';
import { Select } from '../../shared/controls/select.js';
import { useBuilder, useExtras } from './context.js';
import { FieldPicker } from './field-picker.js';
import { NodeInsight } from './insight-slots.js';
import { noteOn } from './note.js';
import { RuleValue } from './rule-value.js';

function PartSelect({ rule, target }: { rule: FilterRule; target: Target }): ReactElement | null {
  const { actions, messages, disabled } = useBuilder();
  const { type } = target.field;
  if (rule.aggregate) return null;
  if (type !== 'date' && type !== 'datetime' && type !== 'time') return null;
  const parts = offeredParts(target, rule.scope);
  if (!parts.includes(rule.part)) parts.push(rule.part);
  if (parts.length === 1 && !rule.part) return null;
  return (
    <Select
      part="date-part"
      disabled={disabled}
      aria-label={messages.part}
      options={parts}
      index={parts.indexOf(rule.part)}
      labelOf={(part) => (part ? messages.parts[part] : messages.whole[type])}
      onSelect={(part) => actions.setPart(rule.id, part)}
    />
  );
}

interface RuleProps {
  rule: FilterRule;
  actions: ReactNode;
  /** Far down a long list. */
  isFar?: boolean;
  /** Stands for the rule's `where` among its controls. */
  summary?: ReactNode;
  onAddWhere?(): void;
}

export function Rule({ rule, actions: buttons, isFar, summary, onAddWhere }: RuleProps): ReactElement {
  const { actions, messages, disabled, refused } = useBuilder();
  const { id, target, operators, problem } = rule;
  const extras = useExtras(Boolean(rule.scope.allowExpressions));
  const noteId = useId();
  const refusal = refused?.ids.includes(id) ? refused.message : undefined;
  const note = refusal ?? noteOn(rule, messages);
  const describedBy = note && noteId;
  return (
    <div
      role="group"
      aria-label={messages.rule(target && subjectText(rule, messages))}
      data-part="rule"
      data-node={id}
      data-state={refusal || problem?.reason === 'invalid' ? 'invalid' : problem ? 'unfinished' : 'applied'}
      data-proposed={problem?.reason === 'value' && problem.isProposed ? '' : undefined}
      data-negated={rule.negated ? '' : undefined}
    >
      <div data-part="controls">
        <FieldPicker rule={rule} describedBy={target ? undefined : describedBy} />
        {target && (
          <>
            <PartSelect rule={rule} target={target} />
            <Select
              part="operator"
              disabled={disabled}
              isDeferred={isFar}
              aria-label={messages.operator}
              options={operators}
              index={operators.findIndex(
                (option) => option.operator === rule.operator && option.negated === rule.negated,
              )}
              labelOf={(option) => operatorText(rule, option, messages)}
              onSelect={(option) => actions.setOperator(id, option.operator, option.negated)}
            />
            <RuleValue rule={rule} target={target} describedBy={describedBy} />
            {extras && <extras.CompareButton rule={rule} />}
            {rule.where
              ? summary
              : rule.aggregate && extras && <extras.AddWhere rule={rule} onAdd={onAddWhere} />}
          </>
        )}
        <NodeInsight node={rule} />
        <div id={noteId} data-part="note" aria-live="polite">
          {(problem || refusal) && (
            <strong data-part="badge">
              {rule.fault ? messages.unusable : problem ? messages.notApplied : messages.refused}
            </strong>
          )}
          {note && ` ${note}`}
        </div>
      </div>
      {buttons}
    </div>
  );
}
