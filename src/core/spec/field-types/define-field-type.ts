import { quote } from '../../base/text/quote.js';
import { comparableTypes } from '../../base/values/comparable-types.js';
import { readNumber, writeNumber } from '../../base/values/typed-number.js';
import { valueTypes, type Key } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import type { Behaviour, Typing } from '../schema/special.js';
import { checkDefinition, refuseType, type BaseType, type FieldTypeDefinition } from './definition.js';

/** A type from `defineFieldType`, to give to `withFieldTypes`. */
export interface OwnFieldType<
  Name extends string = string,
  Base extends BaseType = BaseType,
  Ordered extends boolean = boolean,
> {
  readonly name: Name;
  readonly base: Base;
  readonly ordered: Ordered;
  /** @internal */
  bind(): Behaviour;
}

type Value = string | number;

type Reader = (value: unknown) => Value | undefined;

export const notOfType = (text: string, example: string): string =>
  `“${text}” does not fit this field. Write a value such as ${example}.`;

/** The app's `read` sees only values of the base, and may give only those. */
function readerOf({ name, base, read }: FieldTypeDefinition): Reader {
  const kind = base === 'text' ? 'string' : 'number';
  const plainOf = (value: unknown): Key | undefined => valueTypes[base].read(value, UTC);
  return (value) => {
    const plain = plainOf(value);
    // A number that a double would round is read as a string.
    if (typeof plain !== kind || plain === '') return undefined;
    const own = read(plain as Value);
    if (own == null) return undefined;
    if (typeof own === kind && own !== '' && plainOf(own) === own) return own;
    throw new TypeError(
      `The field type ${quote(name)} read ${quote(plain)} as ${quote(own)}. Its read must give undefined, or ${valueTypes[base].expects}.`,
    );
  };
}

function typingOf(definition: FieldTypeDefinition, read: Reader): Typing {
  const { base, example, parse, invalid } = definition;
  const isPlainNumber = base !== 'text' && !parse;

  function write(value: unknown, locale: string): string {
    const own = read(value);
    if (own === undefined) return String(value);
    return definition.write?.(own, locale) ?? (isPlainNumber ? writeNumber(own, locale) : String(own));
  }
  function valueIn(text: string, locale: string): unknown {
    if (parse) return parse(text, locale);
    return isPlainNumber ? (readNumber(text, locale) as { value?: Value }).value : text;
  }
  return {
    example: write(example, 'en'),
    exampleIn: (locale) => write(example, locale),
    needsQuotes: true,
    write,
    read(text, locale, messages) {
      const value = read(valueIn(text.trim(), locale));
      if (value !== undefined) return { value };
      const message = invalid?.(text, locale);
      return { message: message ?? (messages.notOfType ?? notOfType)(text, write(example, locale)) };
    },
  };
}

/** Tries the definition's functions on its example, so that a mistake shows at once. */
function exampleFault(
  { example, compare }: FieldTypeDefinition,
  read: Reader,
  typing: Typing,
): string | undefined {
  const value = read(example);
  if (value === undefined) return `Its read refuses its example, ${quote(example)}.`;
  if (read(value) !== value)
    return `Its read gives ${quote(value)}, and then reads that as ${quote(read(value))}. It must leave a stored value as it is.`;
  if (compare && compare(value, value) !== 0)
    return 'Its compare does not give 0 for equal values. It must give a number, as for sort().';
  const typed = typing.read(typing.example, 'en', {});
  return 'value' in typed && typed.value === value
    ? undefined
    : `Its example is written ${quote(typing.example)}, which is not read back as ${quote(value)}. Make parse and write agree.`;
}

function behaviourFor(definition: FieldTypeDefinition, read: Reader, typing: Typing): Behaviour {
  const { name, base, example, label = name, ordered, compare, show, sqlType } = definition;
  const plain = comparableTypes[base];
  // A text column may hold '', which is no value of the type and is not null either.
  const keepsBlank = base === 'text' && !sqlType;
  return {
    base,
    lookups: ['exact', 'in', ...(ordered ? ['gte', 'gt', 'lte', 'lt', 'range'] : []), 'isnull'],
    expects: `a value of the type ${name}, such as ${quote(example)}`,
    cast: sqlType,
    isQuantity: ordered,
    typing,
    own: {
      name,
      label: (locale) => (typeof label === 'string' ? label : label(locale)),
      hasOrder: compare !== undefined,
    },
    read: (value) => (keepsBlank && value === '' ? value : read(value)),
    accepts: (value) => value !== '',
    compare: compare
      ? (a, b) => (a === '' || b === '' ? plain.compare(a, b) : compare(a as Value, b as Value))
      : plain.compare,
    show(value, locale) {
      const own = read(value);
      return show && own !== undefined ? show(own, locale) : typing.write(value, locale);
    },
  };
}

/** A total need not be a value of the type. It is typed in the type's unit, and must survive being written so. */
function totalBehaviour(definition: FieldTypeDefinition): Behaviour {
  const { parse, write = String } = definition;
  const ofTotals: FieldTypeDefinition = {
    ...definition,
    base: 'decimal',
    show: undefined,
    read: (value) => (parse!(write(value, 'en'), 'en') === value ? value : undefined),
  };
  const read = readerOf(ofTotals);
  return behaviourFor(ofTotals, read, typingOf(ofTotals, read));
}

/**
 * A field type of the app's own, such as a UUID or a rating, to give to `withFieldTypes`.
 * @throws TypeError for a definition that cannot work.
 */
export function defineFieldType<
  const Name extends string,
  Base extends BaseType,
  const Ordered extends boolean = false,
>(definition: FieldTypeDefinition<Name, Base, Ordered>): OwnFieldType<Name, Base, NoInfer<Ordered>> {
  checkDefinition(definition);
  const read = readerOf(definition);
  const typing = typingOf(definition, read);
  const fault = exampleFault(definition, read, typing);
  if (fault) refuseType(definition.name, fault);
  const behaviour = behaviourFor(definition, read, typing);
  const { name, base, ordered = false, parse } = definition;
  if (parse && base !== 'text') behaviour.own!.ofTotals = totalBehaviour(definition);
  return { name, base, ordered: ordered as Ordered, bind: () => behaviour };
}
