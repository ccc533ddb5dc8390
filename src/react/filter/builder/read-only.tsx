import type { ReactElement } from 'react';
import { hasChoices } from '../../../core/backends/describe/choices.js';
import { createFormatter } from '../../../core/backends/describe/format.js';
import { lookupOf, shapeOfOperator } from '../../../core/backends/describe/operators.js';
import { periodText } from '../../../core/backends/describe/period-words.js';
import type { LockedRules } from '../../../core/filter/builder/locked.js';
import type { FilterGroup, FilterRule } from '../../../core/filter/builder/nodes.js';
import { entriesOf } from '../../../core/filter/builder/rule.js';
import { operatorText, otherText, subjectText, valuePathOf } from '../../../core/filter/builder/subject.js';
import { readsText } from '../../../core/spec/format/lookups.js';
import type { Period } from '../../../core/spec/format/period.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { resolvePath, type Target } from '../../../core/spec/schema/path.js';
import { NamedKeys } from '../../inputs/widgets/named-keys.js';
import { findEditor } from '../../inputs/widgets/use-widget.js';
import { LOCK } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useBuilder } from './context.js';

function ValueText({
  rule,
  target,
}: {
  rule: FilterRule;
  target: Target;
}): ReactElement | string | undefined {
  const { messages, widgets, locale, timeZone } = useBuilder();
  if (rule.other) return otherText(rule, messages);
  const shape = shapeOfOperator(rule.operator);
  const entries = entriesOf(rule);
  if (shape === 'period') return periodText(entries as Period, locale, messages);
  const write = readsText(lookupOf(rule.operator))
    ? String
    : createFormatter(target, { locale, timeZone, yes: messages.yes, no: messages.no }, 'argument');
  const texts = entries.map((entry) => write(entry) || messages.blankValue);
  if (shape === 'pair') return texts.join(` ${messages.through ?? messages.and} `);
  if (shape === 'list' && !texts.length) return messages.emptyList;

  const { field, type } = target;
  const isKey = field.type === 'relation' && !hasChoices(target);
  const { source } = findEditor(widgets, { path: valuePathOf(rule), field, type, choices: undefined }, isKey);
  return source ? <NamedKeys source={source} field={field} keys={entries} texts={texts} /> : texts.join(', ');
}

function RuleText({ rule }: { rule: FilterRule }): ReactElement {
  const { messages } = useBuilder();
  const { target, part, where } = rule;
  return (
    <div data-part="read-only-rule">
      <span>
        <bdi data-part="subject">{subjectText(rule, messages)}</bdi>{' '}
        {part && part !== 'date' && `(${messages.parts[part]}) `}
        {target ? (
          <>
            {operatorText(rule, rule, messages)}{' '}
            <bdi data-part="argument">
              <ValueText rule={rule} target={target} />
            </bdi>
          </>
        ) : (
          messages.unusable
        )}
      </span>{' '}
      {where?.spec && <GroupText group={where} heading={messages.where} />}
    </div>
  );
}

/** The rules that apply, as words with no controls. */
function GroupText({ group, heading }: { group: FilterGroup; heading?: string }): ReactElement {
  const { messages } = useBuilder();
  const { over, negated, scope, combinator } = group;
  const applied = group.children.filter((child) => child.spec !== undefined);
  const relation =
    over &&
    `${pathLabel(resolvePath(scope.relation, over.path).steps)}: ${messages.quantifiers[over.quantifier]}`;
  const mode = negated && !over && messages.combinators[combinator][1];
  const title = [heading, negated && over && messages.not, relation, mode].filter(Boolean).join(' ');
  return (
    <div role={group.isRoot ? undefined : 'group'} data-part="read-only-group">
      {title && <span data-part="word">{title} </span>}
      {applied.map((node, index) => (
        <div key={node.id} data-part="read-only-item">
          {index > 0 && <span data-part="word"> {messages[combinator]} </span>}
          {node.kind === 'rule' ? <RuleText rule={node} /> : <GroupText group={node} />}
        </div>
      ))}
    </div>
  );
}

export function ReadOnly({ root }: { root: FilterGroup }): ReactElement | undefined {
  const { messages, hasLocked } = useBuilder();
  if (root.spec !== undefined && root.children.length) return <GroupText group={root} />;
  return hasLocked ? undefined : <span data-part="word">{messages.empty}</span>;
}

export function Locked({ locked: { root, error } }: { locked: LockedRules }): ReactElement {
  const { messages } = useBuilder();
  return (
    <div role="group" aria-label={messages.lockedRules} data-part="locked">
      <span data-part="word">
        <Icon glyph={LOCK} /> {messages.lockedRules}
      </span>
      {root ? <GroupText group={root} /> : <span role="alert">{messages.error(error!)}</span>}
    </div>
  );
}
