import { partsOf } from '../../base/values/date-parts.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { lookupFault } from '../check/rule.js';
import { argumentType, lookups, readsText, type Lookup } from '../format/lookups.js';
import { PERIOD_UNITS } from '../format/period.js';
import { LIMITS } from '../format/shape.js';
import { heldField, withPart, type Target } from '../schema/path.js';
import { anyOf, either, matching, starting, tuple, type Definitions, type JsonSchema } from './keywords.js';

const YEAR = '(?:[1-9][0-9]{3}|0[1-9][0-9]{2}|00[1-9][0-9]|000[1-9])';
const BY_FOUR = '(?:0[48]|[2468][048]|[13579][26])';
const MONTH_AND_DAY =
  '(?:(?:0?[1-9]|1[0-2])-(?:0?[1-9]|1[0-9]|2[0-8])|(?:0?[13-9]|1[0-2])-(?:29|30)|(?:0?[13578]|1[02])-31)';
const DATE = `(?:${YEAR}-${MONTH_AND_DAY}|(?:[0-9]{2}${BY_FOUR}|${BY_FOUR}00)-0?2-29)`;
const TIME = '(?:[01]?[0-9]|2[0-3]):[0-5]?[0-9](?::[0-5]?[0-9](?:[.,][0-9]{1,12})?)?';
const OFFSET = '(?:[Zz]|[+-](?:[01][0-9]|2[0-3])(?::?[0-5][0-9])?)';
const DIGITS = String.raw`(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)`;
const EXPONENT = '[Ee][+-]?[0-9]{1,4}';
const SPACE = '[\\s\ufeff]*';

const numberText = (pattern: string): JsonSchema => matching(`${SPACE}[+-]?${pattern}${SPACE}`);

function plainValue(type: ScalarType): JsonSchema {
  const safe = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
  switch (type) {
    case 'text':
      return anyOf([matching(String.raw`[^\x00]*`), { type: 'number', ...safe }]);
    case 'integer':
      return anyOf([
        { type: 'integer', ...safe },
        numberText(either([String.raw`[0-9]+(?:\.0*)?`, String.raw`\.0+`, DIGITS + EXPONENT])),
      ]);
    case 'decimal':
    case 'float':
      return anyOf([{ type: 'number' }, numberText(`${DIGITS}(?:${EXPONENT})?`)]);
    case 'boolean':
      return { enum: [true, false, 1, 0, '1', '0'] };
    case 'date':
      return matching(DATE);
    case 'datetime':
      return matching(`${DATE}(?:[Tt ]${TIME} ?${OFFSET}?)?`);
    case 'time':
      return matching(TIME);
  }
}

function period(): JsonSchema {
  const within = (units: readonly string[], most: number): JsonSchema => {
    const offset = { type: 'integer', minimum: -most, maximum: most };
    return tuple({ enum: units }, offset, offset);
  };
  return anyOf([
    within(
      PERIOD_UNITS.filter((unit) => unit !== 'year'),
      4000,
    ),
    within(['year'], 1000),
  ]);
}

/** Whether a value may be written as the column's cells are. */
const takesCells = ({ scalar, parts, type }: Target): boolean =>
  scalar.written !== undefined && !parts.length && type !== 'text';

function valueFor(lookup: Lookup, target: Target, defs: Definitions): JsonSchema {
  const { special, field } = target;
  if (special?.choices && heldField(field).type === 'country')
    return defs.add('country', { enum: special.choices('en').map(({ value }) => value) });
  if (special) return anyOf(['string', 'number', 'boolean'].map((type) => ({ type })));
  const type = argumentType(lookup, target.type);
  const plain = defs.add(type, plainValue(type));
  return takesCells(target) && !readsText(lookup) ? anyOf([plain, { type: 'string' }]) : plain;
}

function valuesFor(lookup: Lookup, target: Target, defs: Definitions): JsonSchema {
  const shape = lookups[lookup];
  if (shape === 'flag') return { type: 'boolean' };
  if (shape === 'period') return defs.add('period', period());
  const value = valueFor(lookup, target, defs);
  if (shape === 'list')
    return { type: 'array', items: anyOf([value, { type: 'null' }]), maxItems: LIMITS.values };
  return shape === 'pair' ? tuple(value, value) : value;
}

function argumentFor(lookup: Lookup, target: Target, allowRegex: boolean, defs: Definitions): JsonSchema {
  const values = !lookupFault(lookup, target, allowRegex) && valuesFor(lookup, target, defs);
  if ((lookup !== 'exact' && lookup !== 'iexact') || lookupFault('isnull', target)) return values;
  const wordForNull = !values && lookup === 'exact' && takesCells(target) && { type: 'string' };
  return anyOf([values, { type: 'null' }, wordForNull]);
}

function ruleOn(
  target: Target,
  allowRegex: boolean,
  defs: Definitions,
  takes: (lookup: string) => boolean,
): JsonSchema {
  const byArgument = new Map<string, { names: string[]; argument: JsonSchema }>();
  function allow(name: string, lookup: Lookup, of: Target): void {
    const argument = takes(name) && argumentFor(lookup, of, allowRegex, defs);
    if (!argument) return;
    const key = JSON.stringify(argument);
    if (!byArgument.has(key)) byArgument.set(key, { names: [], argument });
    byArgument.get(key)!.names.push(name);
  }
  for (const lookup of Object.keys(lookups) as Lookup[]) allow(lookup, lookup, target);
  allow('eq', 'exact', target);
  if (target.field.type !== 'relation')
    for (const part of partsOf(target.type)) allow(part, 'exact', withPart(target, part));
  if (isOwnDay(target)) allow('date', 'exact', target);

  const forms = [...byArgument.values()].map(({ names, argument }) =>
    starting({ enum: names }, true, argument),
  );
  return forms.length > 0 && defs.add(`${target.type}-rule`, anyOf(forms));
}

/** Gives the lookups of a rule on a target, each with its argument. `takes` leaves some lookups out. */
export function createRules(
  defs: Definitions,
  allowRegex: boolean,
  takes: (lookup: string) => boolean = () => true,
): (target: Target) => JsonSchema {
  // Most fields take the same rules as many others.
  const known = new Map<string, JsonSchema>();
  return (target) => {
    const { field, scalar, parts, special } = target;
    if (special) return ruleOn(target, allowRegex, defs, takes);
    const key = JSON.stringify([field.type, scalar.type, scalar.lookups, Boolean(scalar.written), parts]);
    if (!known.has(key)) known.set(key, ruleOn(target, allowRegex, defs, takes));
    return known.get(key)!;
  };
}

/** Whether the part `date` is allowed and changes nothing, as on a spreadsheet's column of days. */
export const isOwnDay = (target: Target): boolean => target.type === 'date' && takesCells(target);
