import { useContext, useState, type ReactElement, type ReactNode } from 'react';
import type { FilterNode } from '../../../core/filter/builder/nodes.js';
import type { Mend } from '../../../core/filter/insight/mends.js';
import type { FilterWarning } from '../../../core/filter/insight/warnings.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { isToMany } from '../../../core/spec/schema/path.js';
import { Button } from '../../shared/controls/button.js';
import { SEARCH, WARNING } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { Badges } from './badges.js';
import type { FilterInsightsMessages } from './messages.js';
import type { Culprit } from './use-culprits.js';

export function headlineOf({ kind, rules }: FilterWarning, messages: FilterInsightsMessages): string {
  if (kind !== 'sameRow') return kind === 'conflict' ? messages.conflict(rules.length) : messages.backwards;
  const { steps } = rules[0]!.target!;
  const relation = steps.slice(0, steps.findLastIndex((step) => isToMany(step.field)) + 1);
  return messages.sameRow(rules.length, pathLabel(relation));
}

interface NoticeProps {
  kind: 'warning' | 'no-results' | 'failure';
  headline: string;
  isStale?: boolean;
  children: ReactNode;
}

export function Notice({ kind, headline, isStale, children }: NoticeProps): ReactElement {
  return (
    <div
      role="group"
      aria-label={headline}
      aria-disabled={isStale || undefined}
      data-part="notice"
      data-kind={kind}
    >
      <Icon glyph={kind === 'no-results' ? SEARCH : WARNING} />
      <div data-part="notice-body">
        <strong role={kind === 'failure' ? 'alert' : undefined} dir="auto">
          {headline}
        </strong>
        {children}
      </div>
    </div>
  );
}

interface RuleLineProps {
  node: FilterNode;
  note?: string;
  isTied?: boolean;
  disabled: boolean;
  onRemove: ((node: FilterNode) => void) | undefined;
}

function RuleLine({ node, note, isTied, disabled, onRemove }: RuleLineProps): ReactElement {
  const { messages, wording } = useContext(Badges)!;
  const sentence = wording.sentence(node.scope.relation, node.spec!, isTied);
  return (
    <li>
      <bdi data-part="sentence">{sentence}</bdi> {note && <bdi data-part="gain">{note}</bdi>}{' '}
      {onRemove && (
        <Button
          part="remove-rule"
          aria-label={messages.removeNamed(sentence)}
          disabled={disabled}
          onClick={() => onRemove(node)}
        >
          {messages.remove}
        </Button>
      )}
    </li>
  );
}

interface Edits {
  disabled: boolean;
  onRemove(node: FilterNode): void;
}

type WarningProps = Edits & { warning: FilterWarning; onMend(mend: Mend): void };

export function WarningNotice({ warning, disabled, onMend, onRemove }: WarningProps): ReactElement {
  const { messages } = useContext(Badges)!;
  const { rules, mends } = warning;
  return (
    <Notice kind="warning" headline={headlineOf(warning, messages)}>
      <ul data-part="rules">
        {rules.map((rule) => (
          <RuleLine
            key={rule.id}
            node={rule}
            isTied={warning.kind === 'sameRow'}
            disabled={disabled}
            onRemove={mends.length ? undefined : onRemove}
          />
        ))}
      </ul>
      {mends.length > 0 && (
        <div data-part="mends">
          {mends.map((mend) => (
            <Button
              key={mend.kind}
              part="mend"
              variant="outline"
              disabled={disabled}
              onClick={() => onMend(mend)}
            >
              <bdi>{messages.mends[mend.kind]}</bdi>
            </Button>
          ))}
        </div>
      )}
    </Notice>
  );
}

type NoResultsProps = Edits & { culprits: readonly Culprit[] | undefined; isCounting: boolean };

/** While the next answer is on its way the last one stays, faded and inactive, so that the page does not jump. */
export function NoResults({
  culprits,
  isCounting,
  disabled,
  onRemove,
}: NoResultsProps): ReactElement | undefined {
  const { messages, wording } = useContext(Badges)!;
  const [shown, setShown] = useState(culprits);
  if (!isCounting && shown !== culprits) setShown(culprits);
  return (
    shown && (
      <Notice kind="no-results" headline={messages.noResults} isStale={isCounting}>
        {shown.length > 0 && (
          <>
            <span dir="auto">{messages.culprits(shown.length)}</span>
            <ul data-part="culprits">
              {shown.map(({ node, count }) => (
                <RuleLine
                  key={node.id}
                  node={node}
                  note={messages.withoutMeaning(...wording.number(count))}
                  disabled={disabled}
                  onRemove={() => isCounting || onRemove(node)}
                />
              ))}
            </ul>
          </>
        )}
      </Notice>
    )
  );
}
