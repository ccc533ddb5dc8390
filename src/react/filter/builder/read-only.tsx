import type { ReactElement } from 'react';
import type { LockedRules } from '../../../core/filter/builder/locked.js';
import type { FilterGroup, FilterRule } from '../../../core/filter/builder/nodes.js';
import { operatorText, subjectText } from '../../../core/filter/builder/subject.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { resolvePath } from '../../../core/spec/schema/path.js';
import { LOCK } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useBuilder, useExtras } from './context.js';
import { noteOn } from './note.js';
import { standInText } from './stand-in-text.js';

function RuleText({ rule }: { rule: FilterRule }): ReactElement {
  const { messages, locale } = useBuilder();
  const extras = useExtras(true);
  const { target, part, where } = rule;
  // "Is not" across a to-many relation is about all of its rows.
  const note = rule.negated && !rule.problem && noteOn(rule, messages);
  return (
    <div data-part="read-only-rule">
      <span>
        <bdi data-part="subject">{subjectText(rule, messages)}</bdi>{' '}
        {part && part !== 'date' && `(${messages.parts[part]}) `}
        {target ? (
          <>
            {operatorText(rule, rule, messages)}{' '}
            <bdi data-part="argument">
              {extras ? (
                <extras.ValueText rule={rule} target={target} />
              ) : (
                standInText(rule, messages, locale)
              )}
            </bdi>
          </>
        ) : (
          messages.unusable
        )}
      </span>{' '}
      {note && <span data-part="word">{note} </span>}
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
  // The `not` stands outside a quantifier.
  const mode = negated && (over ? `${messages.not} (${relation})` : messages.combinators[combinator][1]);
  const title = [heading, mode || relation].filter(Boolean).join(' ');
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
