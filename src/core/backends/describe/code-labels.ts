import { keyName, targetOf, type Step } from '../../spec/schema/path.js';
import type { Choice } from '../../spec/schema/types.js';
import { choicesAt } from './choices.js';

/** The choices of the text at the end of some steps, where it is a code and they show something else. */
export function codeLabels(steps: readonly Step[], locale: string): readonly Choice[] | undefined {
  const holder = steps.at(-2)?.field;
  const isKey = holder?.type === 'relation' && steps.at(-1)!.name === keyName(holder);
  const target = targetOf(isKey ? steps.slice(0, -1) : steps);
  const choices = target.type === 'text' ? choicesAt(target, locale) : undefined;
  return choices?.some(({ value, label }) => String(value) !== label) ? choices : undefined;
}
