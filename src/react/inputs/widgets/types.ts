import type { ComponentType } from 'react';
import type { ScalarType } from '../../../core/base/values/value-types.js';
import type { Entry, Rejected } from '../../../core/filter/input/entry.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import type { Choice, Field } from '../../../core/spec/schema/types.js';
import type { SourceOptions, SuggestionSource } from '../auto-complete/types.js';

/** What an editor of one value is given. A range shows two editors, and a list adds values through one. */
export interface WidgetProps {
  /** Undefined where there is none yet. `0`, `false` and `''` are values. */
  value: Scalar | undefined;
  /** Text that this editor reported as unreadable. */
  rejected: Rejected | undefined;
  /**
   * Reports a value, undefined for none, or `{ text, message }` for text that is no value.
   * A string is read as `type`, and comes back as `value` just as it was given.
   */
  onChange(value: Entry): void;
  field: Field;
  /** From the root, with any date part: `album__released__year`. */
  path: string;
  /** The type of the value wanted, which a date part or a text lookup may make other than the field's. */
  type: ScalarType;
  choices: readonly Choice[] | undefined;
  locale: string;
  timeZone: string;
  /** Spread these on the control, so that it has a name and a state. */
  inputProps: {
    'aria-label'?: string;
    'aria-invalid'?: true;
    'aria-describedby'?: string;
    disabled?: boolean;
  };
}

export type Widget = ComponentType<WidgetProps>;

export type WidgetKind = Field['type'] | 'choice';

type GivesItems = 'source' | 'resolve' | 'onCreate';

/** AutoComplete's options for where suggestions come from, over items of any type. */
export type FieldSource = Pick<SourceOptions<unknown>, GivesItems> & Omit<SourceOptions<never>, GivesItems>;

export interface Widgets {
  /** `choice` serves every field that has choices, and `relation` the keys of relations. An app's own type goes by its name. */
  byType?: Partial<Record<WidgetKind, Widget>> | Partial<Record<string, Widget>>;
  /** By path from the root. It comes before `byType`. */
  byField?: Record<string, Widget>;
  /** Has AutoComplete edit a path, from an array, a function, a URL or its options. It comes between `byField` and `byType`. */
  sources?: Record<string, SuggestionSource<unknown> | string | FieldSource>;
}
