import type { ReactElement } from 'react';
import type { Entry } from '../../../core/filter/input/entry.js';
import type { Field } from '../../../core/spec/schema/types.js';
import type { WithSuggestInput } from './suggest-editor.js';
import type { FieldSource } from './types.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useLazyModule } from '../../shared/primitives/use-lazy-module.js';

export interface NamedKeysProps {
  source: FieldSource;
  field: Field;
  keys: readonly Entry[];
  /** What stands for each key until it has a name. */
  texts: readonly string[];
  join(texts: readonly string[]): string;
}

/** Keys by the names that their source gives them. The code that asks is a lazy chunk. */
export function NamedKeys({
  importInput,
  ...props
}: NamedKeysProps & WithSuggestInput): ReactElement | string {
  const { module, load } = useLazyModule(importInput);
  useBeforePaint(load, [load]);
  return module ? <module.KeyNames {...props} /> : props.join(props.texts);
}
