import { createFormatter } from '../../backends/describe/format.js';
import { ownCount } from '../../backends/evaluate/own-count.js';
import { pathLabel } from '../../spec/schema/labels.js';
import { pathOf, targetOf, type Step } from '../../spec/schema/path.js';
import { heldAt, type Piece } from './cell.js';
import type { ColumnContext, FieldColumn } from './columns.js';

/** The column for `reviews__count`: how many rows the to-many relation at `steps` has. */
export function countColumn(steps: readonly Step[], context: ColumnContext): FieldColumn {
  const names = steps.map(({ name }) => name);
  const path = `${pathOf(steps)}__count`;
  const { formatter = createFormatter } = context;
  const format = formatter(targetOf([{ name: 'count', field: { type: 'integer' } }]), context);

  function pieceOf(row: object): Piece {
    const own = ownCount(row, names);
    if (own !== undefined) return { kind: 'text', text: format(own) };
    const [held] = heldAt(row, names);
    if (held?.kind === 'value' && (held.value == null || Array.isArray(held.value)))
      return { kind: 'text', text: format(held.value?.length ?? 0) };
    const cause = `neither "${path}" nor an array at "${pathOf(steps)}"`;
    return { kind: 'unsent', cause, isMissing: held?.kind === 'missing' };
  }
  return {
    label: context.numberOf?.(pathLabel(steps)) ?? pathLabel(steps),
    shownPath: path,
    isSortable: context.sortsByCount === true,
    isNumeric: true,
    isListed: true,
    isNullable: false,
    zero: format(0),
    isZoned: () => false,
    pieces: (row) => [pieceOf(row)],
  };
}
