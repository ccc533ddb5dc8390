import type { ReactElement } from 'react';
import type { FilterNode } from '../../../core/filter/builder/nodes.js';
import { Button } from '../../shared/controls/button.js';
import { CLOSE, COPY, GROUP } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useBuilder, useCanNest } from './context.js';

export function NodeActions({ node: { id, kind, negated } }: { node: FilterNode }): ReactElement {
  const { actions, messages, perform, isFull } = useBuilder();
  const canNest = useCanNest();
  return (
    <span data-part="actions">
      <Button
        part="negate"
        label={messages.negate[kind]}
        variant={negated ? 'solid' : 'ghost'}
        aria-pressed={negated}
        onClick={() => actions.setNegated(id, !negated)}
      >
        {messages.not}
      </Button>
      <Button
        part="duplicate"
        icon={<Icon glyph={COPY} />}
        label={messages.duplicate[kind]}
        aria-disabled={isFull || undefined}
        onClick={() => perform(() => actions.duplicate(id), messages.duplicated[kind])}
      />
      {canNest && (
        <Button
          part="wrap"
          icon={<Icon glyph={GROUP} />}
          label={messages.wrap[kind]}
          onClick={() => perform(() => actions.wrap(id), messages.wrapped, '[data-part="combinator"]')}
        />
      )}
      <RemoveButton id={id} kind={kind} />
    </span>
  );
}

/** `next` selects what takes the focus in the node beside the removed one. */
type RemoveProps = Pick<FilterNode, 'id' | 'kind'> & { next?: string };

export function RemoveButton({ id, kind, next }: RemoveProps): ReactElement {
  const { actions, messages, perform } = useBuilder();
  const remove = (): void => perform(() => actions.remove(id), messages.removed[kind], next);
  return (
    <Button part="remove" icon={<Icon glyph={CLOSE} />} label={messages.remove[kind]} onClick={remove} />
  );
}
