import type { ReactElement } from 'react';
import { expressionActions } from '../../../core/filter/builder/expression-actions.js';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { Button } from '../../shared/controls/button.js';
import { ADD } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useBuilder, useCanNest } from './context.js';

/** Narrows a count or a total to some of the related rows. */
export function AddWhere({ rule, onAdd }: { rule: FilterRule; onAdd?(): void }): ReactElement | null {
  const { actions, messages, perform, isFull } = useBuilder();
  if (!useCanNest()) return null;
  function add(): string {
    onAdd?.();
    return expressionActions(actions).addWhere(rule.id);
  }
  return (
    <Button
      part="add-where"
      icon={<Icon glyph={ADD} />}
      aria-disabled={isFull || undefined}
      onClick={() => perform(add, messages.added.group)}
    >
      {messages.addWhere}
    </Button>
  );
}
