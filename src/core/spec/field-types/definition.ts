import { isObject } from '../../base/data/is-object.js';
import { quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import { valueTypes } from '../../base/values/value-types.js';

const BASES = ['text', 'integer', 'decimal', 'float'] as const;

export type BaseType = (typeof BASES)[number];

export type ValueOf<Base extends BaseType> = Base extends 'text' ? string : number;

export interface FieldTypeDefinition<
  Name extends string = string,
  Base extends BaseType = BaseType,
  Ordered extends boolean = boolean,
> {
  /** What a field's `type` says, and the key of its editor in `widgets.byType`. */
  name: Name;
  /** The plain type in which rows, specs and servers hold a value. */
  base: Base;
  /** One value, for placeholders and errors. */
  example: ValueOf<Base>;
  /** A row's or a rule's value in its one stored spelling, or undefined where it is not of this type. */
  read(value: ValueOf<Base>): ValueOf<Base> | undefined;
  /** The hint in the field picker. @default the name */
  label?: string | ((locale: string) => string);
  /** Whether rules may use `gt`, `gte`, `lt`, `lte` and `range`. @default false */
  ordered?: Ordered;
  /** The order of two values, where it is not the base's. SQL then needs an `sqlType` that has the same order. */
  compare?(a: ValueOf<Base>, b: ValueOf<Base>): number;
  /** A value in a cell or a sentence. @default what `write` gives */
  show?(value: ValueOf<Base>, locale: string): string;
  /** The value that typed text stands for, or undefined. It then goes through `read`. @default as for the base */
  parse?(text: string, locale: string): ValueOf<Base> | undefined;
  /** A value as text that `parse` reads back. @default as for the base */
  write?(value: ValueOf<Base>, locale: string): string;
  /** What to tell someone whose text is no value. @default the message `notOfType` */
  invalid?(text: string, locale: string): string;
  /** The column's PostgreSQL type, such as `uuid`, which `toSql` casts values to. @default the base's */
  sqlType?: string;
}

const RESERVED = ['relation', 'choice', 'country', 'duration', 'ip', 'packed'];
const FUNCTIONS = ['read', 'compare', 'show', 'parse', 'write', 'invalid'] as const;
const KEYS = ['name', 'base', 'example', 'label', 'ordered', 'sqlType', ...FUNCTIONS];

// It is written into the SQL, so it is only a name: `uuid`, `double precision`, `shop."Size"`.
const SQL_TYPE = /^(?:(?:(?:[a-z_]\w*|"\w+")\.)?(?:[a-z_]\w*|"\w+")|double precision)$/i;

export function refuseType(name: unknown, fault: string): never {
  throw new TypeError(`The field type ${quote(name)} cannot be defined. ${fault}`);
}

function faultIn(definition: FieldTypeDefinition): string | undefined {
  const { name, base, label, ordered, sqlType } = definition;
  const stray = Object.keys(definition).find((key) => !KEYS.includes(key));
  if (stray !== undefined) return `It has no option ${quote(stray)}. ${suggest(stray, KEYS)}`;
  if (typeof name !== 'string' || !name.trim()) return 'Give it a name, such as "uuid".';
  if (name in valueTypes || RESERVED.includes(name)) return 'That name is taken. Choose another.';
  if (!BASES.includes(base)) return `Its base is ${quote(base)}. Use one of ${BASES.join(', ')}.`;
  const odd = FUNCTIONS.find(
    (key) => typeof definition[key] !== 'function' && (key === 'read' || definition[key] !== undefined),
  );
  if (odd) return `Its ${odd} is ${quote(definition[odd])}. Give a function.`;
  if (!['undefined', 'string', 'function'].includes(typeof label))
    return `Its label is ${quote(label)}. Give text, or a function of the locale.`;
  if (ordered !== undefined && typeof ordered !== 'boolean')
    return `Its ordered is ${quote(ordered)}. Give true or false.`;
  if (sqlType !== undefined && (typeof sqlType !== 'string' || !SQL_TYPE.test(sqlType)))
    return `Its sqlType is ${quote(sqlType)}. Give only a type's name, such as "uuid".`;
  const kind = base === 'text' ? 'string' : 'number';
  return typeof definition.example === kind
    ? undefined
    : `Its example is ${quote(definition.example)}. Give one of its values, as a ${kind}.`;
}

/** Checks a definition's shape. */
export function checkDefinition(definition: FieldTypeDefinition): void {
  if (!isObject(definition))
    throw new TypeError(
      `defineFieldType was given ${quote(definition)}. Give { name, base, example, read }.`,
    );
  const fault = faultIn(definition);
  if (fault) refuseType(definition.name, fault);
}
