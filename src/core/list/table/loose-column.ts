import { createFormatter } from '../../backends/describe/format.js';
import { writeComposite } from '../../backends/describe/label.js';
import { valueTypes, type ScalarType } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import { pathLabel } from '../../spec/schema/labels.js';
import { targetOf, type Step } from '../../spec/schema/path.js';
import { heldAt, unsent } from './cell.js';
import type { ColumnContext, FieldColumn } from './columns.js';

function typeOf(value: unknown): ScalarType {
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'float';
  if (value instanceof Date) return 'datetime';
  const isIso = typeof value === 'string' && /^\d{4}-\d\d-\d\d(?:T|$)/.test(value);
  const type = isIso && value.includes('T') ? 'datetime' : 'date';
  return isIso && valueTypes[type].read(value, UTC) !== undefined ? type : 'text';
}

/** A column that the schema lacks. Each value is written as its own type suggests. */
export function looseColumn(path: string, context: ColumnContext): FieldColumn {
  const { formatter = createFormatter } = context;
  const names = path.split('__');
  const stepsAs = (type: ScalarType): Step[] => [{ name: names.at(-1)!, field: { type } }];
  const formats: Partial<Record<ScalarType, (value: unknown) => string>> = {};
  function write(value: unknown): string {
    const type = typeOf(value);
    return (formats[type] ??= formatter(targetOf(stepsAs(type)), context))(value);
  }
  return {
    label: pathLabel(names.map((name) => ({ name, field: { type: 'text' } }))),
    shownPath: path,
    isSortable: false,
    isNumeric: false,
    isListed: false,
    isNullable: false,
    isZoned: (row) =>
      heldAt(row, names).some(
        (held) => held.kind === 'value' && [held.value].flat().some((each) => typeOf(each) === 'datetime'),
      ),
    pieces: (row) =>
      heldAt(row, names).map((held) =>
        held.kind === 'value'
          ? { kind: 'text', text: writeComposite(held.value, write) }
          : unsent(held, names),
      ),
  };
}
