import type { Key, ValueType, ScalarType } from '../../base/values/value-types.js';
import type { Choice, Field, SpecialField } from './types.js';

/** For what is typed into a field of a special type. The English comes with the type. */
export interface TypingMessages {
  /** A duration's placeholder. It must be text that the field reads. */
  durationExample?: string;
  notADuration?(text: string): string;
  /** For a bare number. */
  durationWithoutUnit?(text: string): string;
  /** For `1:30`, with both of its readings. */
  ambiguousDuration?(text: string, asHours: string, asMinutes: string): string;
  /** For text that is no value of an app's own type. */
  notOfType?(text: string, example: string): string;
}

/** How people type a value, where that is not how a spec holds it. */
export interface Typing {
  example: string;
  /** The placeholder, where it is not `durationExample`. */
  exampleIn?(locale: string): string;
  /** Whether what `write` gives may hold anything, so that the text form must quote it. */
  needsQuotes?: boolean;
  read(
    text: string,
    locale: string,
    messages: TypingMessages,
  ): { value: string | number } | { message: string };
  /** Text that `read` reads back as an equal value. */
  write(value: unknown, locale: string): string;
}

/** What a field of a special type does. It hangs on the field, so that only apps which use the type carry its code. */
export interface Behaviour extends ValueType {
  /** The plain type that stands in wherever this says nothing else. */
  base: ScalarType;
  lookups: readonly string[];
  /** Whether a rule may hold a value that a row can. */
  accepts?(value: unknown): boolean;
  choices?(locale: string): readonly Choice[];
  /** A value for people. */
  show(value: unknown, locale: string): string;
  /** Whether the builder offers the operators of a number. */
  isQuantity?: boolean;
  typing?: Typing;
  within?(network: Key): (key: Key) => boolean;
  /** The PostgreSQL type of its parameters. */
  cast?: string;
  /** Set for a type from `defineFieldType`. With `hasOrder`, its `compare` is not its base's. */
  own?: {
    name: string;
    label(locale: string): string;
    hasOrder: boolean;
    /** Set where people type it otherwise than it is stored, as 9.99 for 999 cents. */
    ofTotals?: Behaviour;
  };
}

/** A special type, such as `ip`, to give to `withFieldTypes`. */
export interface FieldType<F extends SpecialField = SpecialField> {
  readonly name: F['type'];
  /** @internal */
  bind(field: F): Behaviour;
}

// A symbol, so that the schema is still plain JSON when it is written out.
export const BEHAVIOUR = Symbol.for('changelist.behaviour');

export const behaviourOf = (field: Field): Behaviour | undefined =>
  (field as { [BEHAVIOUR]?: Behaviour })[BEHAVIOUR];
