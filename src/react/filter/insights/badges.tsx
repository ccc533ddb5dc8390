import { createContext, useContext, useEffect, useRef, useState, type ReactElement } from 'react';
import type { FilterGroup, FilterNode, FilterRule } from '../../../core/filter/builder/nodes.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { resolvePath } from '../../../core/spec/schema/path.js';
import { WARNING } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import type { ValueCountProps } from '../builder/insight-slots.js';
import { useChoiceCount, type TalliedCount } from '../values/use-choice-count.js';
import type { FilterInsightsMessages } from './messages.js';
import type { Counting } from './use-counts.js';
import { useFilterCount } from './use-filter-insights.js';
import type { Wording } from './use-wording.js';

export interface BadgeContext {
  root: FilterGroup;
  counting: Counting | undefined;
  messages: FilterInsightsMessages;
  wording: Wording;
}

export const Badges = /* @__PURE__ */ createContext<BadgeContext | undefined>(undefined);

/** By node id: that a warning is about it, and how many rows there would be without it. */
export const Marks = /* @__PURE__ */ createContext<{
  warned: readonly string[];
  without: Readonly<Record<string, number>>;
}>({ warned: [], without: {} });

interface SaidProps {
  shown: string | ReactElement;
  meaning: string;
  /** Text whose width it keeps. */
  room?: string;
}

function Said({ shown, meaning, room }: SaidProps): ReactElement {
  return (
    <>
      <span aria-hidden title={meaning} dir="auto" data-room={room}>
        {shown}
      </span>
      <span style={visuallyHidden}> {meaning}</span>
    </>
  );
}

interface BadgeProps {
  count: TalliedCount;
  say(count: number, written: string): [shown: string, meaning: string];
}

/** A tally's number that is out of date stays, marked. Any other goes, and the style sheet keeps its width, so that nothing moves. */
function Badge({ count: { status, value, isStale }, say }: BadgeProps): ReactElement {
  const { messages, wording } = useContext(Badges)!;
  const unknown = status === 'failed' ? ['?', messages.notCounted] : ['…', messages.counting];
  const [shown, meaning] = value === undefined ? unknown : say(...wording.number(value));
  const [last, setLast] = useState<string>();
  if (status === 'ready' && shown !== last) setLast(shown);
  return (
    <span
      data-part="count"
      data-status={status}
      data-zero={value === 0 ? '' : undefined}
      data-stale={isStale ? '' : undefined}
    >
      <Said shown={shown!} meaning={isStale ? `${meaning} (${messages.counting})` : meaning!} room={last} />
    </span>
  );
}

function NodeBadge({ node }: { node: FilterNode }): ReactElement | undefined {
  const context = useContext(Badges)!;
  const { counting, messages } = context;
  const count = useFilterCount(context, node);
  const say: BadgeProps['say'] = (...number) => {
    const { root } = counting!;
    if (node.id === root.id) return [messages.total(...number), messages.totalMeaning(...number)];
    if (!node.scope.prefix) return [number[1], messages.nodeMeaning(...number)];
    const relation = pathLabel(resolvePath(root.scope.relation, node.scope.prefix.slice(0, -2)).steps);
    return [messages.within(...number), messages.withinMeaning(...number, relation)];
  };
  return count && <Badge count={count} say={say} />;
}

function NodeMarks({ id }: { id: string }): ReactElement {
  const { messages, wording } = useContext(Badges)!;
  const { warned, without } = useContext(Marks);
  const number = without[id] === undefined ? undefined : wording.number(without[id]);
  return (
    <>
      {warned.includes(id) && (
        <span data-part="warned">
          <Said shown={<Icon glyph={WARNING} />} meaning={messages.warned} />
        </span>
      )}
      {number && (
        <span data-part="culprit">
          <Said shown={messages.without(...number)} meaning={messages.withoutMeaning(...number)} />
        </span>
      )}
    </>
  );
}

export function NodeCount({ node }: { node: FilterNode }): ReactElement {
  return (
    <span data-cl-insight="node">
      <NodeBadge node={node} />
      <NodeMarks id={node.id} />
    </span>
  );
}

type ChoiceProps = { rule: FilterRule; value: Scalar; index: number };

function ChoiceBadge({ rule, ...choice }: ChoiceProps): ReactElement | undefined {
  const context = useContext(Badges)!;
  const tallied = useChoiceCount(context.root, rule, choice.value);
  // Where a tally cannot say, the choice is counted alone.
  const alone = useFilterCount(tallied ? { counting: undefined } : context, rule, choice);
  const count = tallied ?? alone;
  const say: BadgeProps['say'] = (...number) => [number[1], context.messages.choiceMeaning(...number)];
  return count && <Badge count={count} say={say} />;
}

/** A list may hold hundreds of choices, and only those in view are worth a count. */
export function ChoiceCount(props: ChoiceProps): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  const [isInView, setInView] = useState(typeof IntersectionObserver === 'undefined');
  useEffect(() => {
    if (typeof IntersectionObserver === 'undefined') return;
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)!.isIntersecting));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <span ref={element} data-cl-insight="choice">
      {isInView && <ChoiceBadge {...props} />}
    </span>
  );
}

export function ValueCount({ count, isStale, isAlone }: ValueCountProps): ReactElement | undefined {
  const { messages } = useContext(Badges)!;
  const meaningOf = isAlone ? messages.within : messages.choiceMeaning;
  if (count === undefined) return undefined;
  return (
    <span data-cl-insight="choice">
      <Badge
        count={{ status: 'ready', value: count, isStale }}
        say={(...number) => [number[1], meaningOf(...number)]}
      />
    </span>
  );
}
