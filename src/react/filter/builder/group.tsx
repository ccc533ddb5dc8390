import { memo, useContext, type ReactElement, type ReactNode } from 'react';
import type { FilterGroup, FilterNode } from '../../../core/filter/builder/nodes.js';
import { QUANTIFIERS } from '../../../core/spec/format/types.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { resolvePath } from '../../../core/spec/schema/path.js';
import { Button } from '../../shared/controls/button.js';
import { ADD } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { Select } from '../../shared/controls/select.js';
import { AfterArrival, Arriving, NEAR, useIsArriving } from './arrival.js';
import { Depth, useBuilder } from './context.js';
import { NodeInsight } from './insight-slots.js';
import { MoveHandle } from './move-handle.js';
import { NodeActions, RemoveButton } from './node-actions.js';
import { Rule } from './rule.js';

const MODES = [
  { combinator: 'and', negated: false },
  { combinator: 'or', negated: false },
  { combinator: 'or', negated: true },
  { combinator: 'and', negated: true },
] as const;

/** A rule's `where` is a whole spec too, but about related rows. */
const isWhere = ({ isRoot, scope }: FilterGroup): boolean => isRoot && scope.prefix !== '';

export function GroupHeading({ group, relation }: { group: FilterGroup; relation?: string }): ReactElement {
  const { actions, messages, disabled } = useBuilder();
  const { id, over } = group;
  // The `not` of a quantified group stands outside the quantifier, so it is no mode of the rules inside.
  const negatesRules = group.negated && !over;
  return (
    <div data-part="controls">
      {over && group.negated && <strong data-part="badge">{messages.not}</strong>}
      <span data-part={over ? 'relation' : 'word'}>
        {relation ?? (isWhere(group) ? messages.onlyMatching : messages.match)}
      </span>
      {over && (
        <Select
          part="quantifier"
          disabled={disabled}
          aria-label={messages.quantifier}
          options={QUANTIFIERS}
          index={QUANTIFIERS.indexOf(over.quantifier)}
          labelOf={(quantifier) => messages.quantifiers[quantifier]}
          onSelect={(quantifier) => actions.setQuantifier(id, quantifier)}
        />
      )}
      <Select
        part="combinator"
        disabled={disabled}
        aria-label={messages.combinator}
        options={over ? MODES.slice(0, 2) : MODES}
        index={MODES.findIndex(
          (mode) => mode.combinator === group.combinator && mode.negated === negatesRules,
        )}
        labelOf={(mode) => messages.combinators[mode.combinator][mode.negated ? 1 : 0]}
        onSelect={(mode) => actions.setCombinator(id, mode.combinator, over ? group.negated : mode.negated)}
      />
      <NodeInsight node={group} />
    </div>
  );
}

const Item = memo(function Item({ node, word, isFar }: { node: FilterNode; word: string; isFar: boolean }) {
  return (
    <div data-part="item" data-item={node.id} data-far={isFar ? '' : undefined}>
      <AfterArrival isFar={isFar}>
        <MoveHandle node={node} />
      </AfterArrival>
      <span data-part="connector" aria-hidden>
        {word}
      </span>
      {node.kind === 'rule' ? (
        <Rule
          rule={node}
          isFar={isFar}
          actions={
            <AfterArrival isFar={isFar} part="actions">
              <NodeActions node={node} />
            </AfterArrival>
          }
        />
      ) : (
        <Group group={node} />
      )}
      {node.kind === 'rule' && node.where && <Group group={node.where} />}
    </div>
  );
});

/** The root is named by the builder around it, and has its own `tools` in place of a node's actions. */
export function Group({ group, tools }: { group: FilterGroup; tools?: ReactNode }): ReactElement {
  const { actions, messages, perform, isFull, maxDepth, hasLocked } = useBuilder();
  const { id, over, children } = group;
  const isRoot = group.isRoot && !isWhere(group);
  const depth = useContext(Depth) + (isRoot ? 0 : 1);
  const isArriving = useIsArriving(group);
  const relation = over && pathLabel(resolvePath(group.scope.relation, over.path).steps);
  return (
    <div
      role={isRoot ? undefined : 'group'}
      aria-label={
        isRoot ? undefined : (relation ?? (isWhere(group) ? messages.onlyMatching : messages.group))
      }
      data-part="group"
      data-node={id}
      data-root={isRoot ? '' : undefined}
      data-where={isWhere(group) ? '' : undefined}
      data-combinator={group.combinator}
      data-negated={group.negated ? '' : undefined}
    >
      <div data-part="header">
        {isRoot && children.length === 0 ? (
          <p data-part="empty">{hasLocked ? messages.noOwnRules : messages.empty}</p>
        ) : (
          <GroupHeading group={group} relation={relation} />
        )}
        {isRoot ? (
          tools
        ) : isWhere(group) ? (
          <RemoveButton id={id} kind="group" />
        ) : (
          <NodeActions node={group} />
        )}
      </div>
      {children.length === 0 && (over || isWhere(group)) && <p data-part="empty">{messages.anyRelatedRow}</p>}
      <Depth.Provider value={depth}>
        <Arriving.Provider value={isArriving}>
          {children.map((child, index) => (
            <Item
              key={child.id}
              node={child}
              isFar={index >= NEAR}
              word={index ? messages[group.combinator] : messages.where}
            />
          ))}
        </Arriving.Provider>
      </Depth.Provider>
      <div data-part="footer">
        <Button
          part="add-rule"
          data-home=""
          aria-disabled={isFull || undefined}
          icon={<Icon glyph={ADD} />}
          onClick={() => perform(() => actions.addRule(id), messages.added.rule)}
        >
          {messages.addRule}
        </Button>
        {depth < maxDepth && (
          <Button
            part="add-group"
            aria-disabled={isFull || undefined}
            icon={<Icon glyph={ADD} />}
            onClick={() => perform(() => actions.addGroup(id), messages.added.group)}
          >
            {messages.addGroup}
          </Button>
        )}
      </div>
    </div>
  );
}
