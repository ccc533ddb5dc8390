import { Fragment, memo, useState, type ReactElement } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { nodesOf } from '../../../core/filter/builder/group.js';
import type { FilterGroup, FilterNode, FilterRule } from '../../../core/filter/builder/nodes.js';
import { Button } from '../../shared/controls/button.js';
import { useMessages } from '../../shared/defaults.js';
import { useBuilder } from '../builder/context.js';
import { Group, GroupHeading } from '../builder/group.js';
import { NodeInsight } from '../builder/insight-slots.js';
import { RemoveButton } from '../builder/node-actions.js';
import { Rule } from '../builder/rule.js';
import { AddFilter } from './add-filter.js';
import { chipsMessages, type FilterChipsMessages } from './messages.js';
import { useFittedControls } from './use-fitted-controls.js';
import { useSentence } from './use-sentence.js';

const NEXT = '[data-part="field"], [data-part="summary"], [data-part="add-filter"]';

interface ChipProps<Node> {
  node: Node;
  words: FilterChipsMessages;
  isOpen: boolean;
  /** Opens the tree of the chip with this id, or with none closes it. */
  onOpen(id: string | undefined): void;
}

/** A group as its sentence, which opens its tree. `lead` goes before the sentence. */
function Summary({
  group,
  lead = '',
  node,
  words,
  isOpen,
  onOpen,
}: ChipProps<FilterNode> & { group: FilterGroup; lead?: string }): ReactElement {
  const sentence = useSentence(group.scope, words);
  const unfinished = nodesOf(group).filter((each) => each.kind === 'rule' && each.problem).length;
  return (
    <>
      <Button
        variant="select"
        part="summary"
        aria-expanded={isOpen}
        onClick={() => onOpen(isOpen ? undefined : node.id)}
      >
        {lead + ((group.spec && sentence(group.spec)) ?? (lead ? '…' : words.newGroup))}
      </Button>
      {unfinished > 0 && <strong data-part="badge">{words.unfinished(unfinished)}</strong>}
    </>
  );
}

const RuleChip = /* @__PURE__ */ memo(function RuleChip(props: ChipProps<FilterRule>) {
  const { node, isOpen, onOpen } = props;
  const { messages } = useBuilder();
  return (
    <>
      <Rule
        rule={node}
        summary={node.where && <Summary {...props} group={node.where} lead={`${messages.where} `} />}
        onAddWhere={() => onOpen(node.id)}
        actions={<RemoveButton id={node.id} kind={node.kind} next={NEXT} />}
      />
      {isOpen && node.where && <Group group={node.where} />}
    </>
  );
});

/** Its tree opens right after it, so that the next Tab goes there. */
function GroupChip(props: ChipProps<FilterGroup>): ReactElement {
  const { node: group, isOpen } = props;
  return (
    <div data-part="group-chip" data-node={group.id}>
      <div data-part="pill">
        <Summary {...props} group={group} />
        <NodeInsight node={group} />
        <RemoveButton id={group.id} kind={group.kind} next={NEXT} />
      </div>
      {isOpen && <Group group={group} />}
    </div>
  );
}

export function ChipsView({
  root,
  messages: own,
}: {
  root: FilterGroup;
  messages?: Overrides<FilterChipsMessages>;
}): ReactElement {
  const words = useMessages('filterChips', chipsMessages, own);
  const element = useFittedControls();
  const [openId, setOpenId] = useState<string>();
  // "All of these" goes without saying.
  const isPlain = root.combinator === 'and' && !root.negated;
  const [hasHeading, setHasHeading] = useState(false);
  if (!isPlain && !hasHeading) setHasHeading(true);
  return (
    <div ref={element} data-part="chips" data-node={root.id}>
      {hasHeading && root.children.length > 0 && <GroupHeading group={root} />}
      {root.children.map((node) => (
        <Fragment key={node.id}>
          {node.kind === 'rule' ? (
            <RuleChip node={node} words={words} isOpen={node.id === openId} onOpen={setOpenId} />
          ) : (
            <GroupChip node={node} words={words} isOpen={node.id === openId} onOpen={setOpenId} />
          )}
        </Fragment>
      ))}
      <AddFilter root={root} words={words} onGroup={setOpenId} />
    </div>
  );
}
