import type { ReactElement } from 'react';
import type { Entry } from '../../../core/filter/input/entry.js';
import type { Field } from '../../../core/spec/schema/types.js';
import type { FieldSource } from './types.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import { useLazyModule } from '../../shared/primitives/use-lazy-module.js';

export interface NamedKeysProps {
  source: FieldSource;
  field: Field;
  keys: readonly Entry[];
  /** What stands for each key until it has a name. */
  texts: readonly string[];
}

const importNames = (): Promise<typeof import('./suggest-input.js')> => import('./suggest-input.js');

/** Keys by the names that their source gives them. The code that asks is a lazy chunk. */
export function NamedKeys(props: NamedKeysProps): ReactElement | string {
  const { module, load } = useLazyModule(importNames);
  useBeforePaint(load, [load]);
  return module ? <module.KeyNames {...props} /> : props.texts.join(', ');
}
