import { Fragment, memo, useState, type ReactElement } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import { nodesOf } from '../../../core/filter/builder/group.js';
import type { FilterGroup, FilterNode } from '../../../core/filter/builder/nodes.js';
import { Button } from '../../shared/controls/button.js';
import { useMessages } from '../../shared/defaults.js';
import { Group, GroupHeading } from '../builder/group.js';
import { NodeInsight } from '../builder/insight-slots.js';
import { RemoveButton } from '../builder/node-actions.js';
import { Rule } from '../builder/rule.js';
import { AddFilter } from './add-filter.js';
import { chipsMessages, type FilterChipsMessages } from './messages.js';
import { useFittedControls } from './use-fitted-controls.js';
import { useSentence } from './use-sentence.js';

const NEXT = '[data-part="field"], [data-part="summary"], [data-part="add-filter"]';

const RuleChip = /* @__PURE__ */ memo(function RuleChip({ node }: { node: FilterNode & { kind: 'rule' } }) {
  return <Rule rule={node} actions={<RemoveButton id={node.id} kind={node.kind} next={NEXT} />} />;
});

interface GroupChipProps {
  group: FilterGroup;
  words: FilterChipsMessages;
  isOpen: boolean;
  onToggle(): void;
}

/** A group as its sentence. Its tree opens right after it, so that the next Tab goes there. */
function GroupChip({ group, words, isOpen, onToggle }: GroupChipProps): ReactElement {
  const sentence = useSentence(group.scope, words);
  const unfinished = nodesOf(group).filter((node) => node.kind === 'rule' && node.problem).length;
  return (
    <div data-part="group-chip" data-node={group.id}>
      <div data-part="pill">
        <Button variant="select" part="summary" aria-expanded={isOpen} onClick={onToggle}>
          {(group.spec && sentence(group.spec)) ?? words.newGroup}
        </Button>
        {unfinished > 0 && <strong data-part="badge">{words.unfinished(unfinished)}</strong>}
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
            <RuleChip node={node} />
          ) : (
            <GroupChip
              group={node}
              words={words}
              isOpen={node.id === openId}
              onToggle={() => setOpenId(node.id === openId ? undefined : node.id)}
            />
          )}
        </Fragment>
      ))}
      <AddFilter root={root} words={words} onGroup={setOpenId} />
    </div>
  );
}
