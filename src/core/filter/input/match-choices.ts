import { choiceIndex } from '../../backends/describe/choice-index.js';
import { fold } from '../../base/text/fold.js';
import type { ScalarType } from '../../base/values/value-types.js';
import type { Choice } from '../../spec/schema/types.js';

/** The choice that each cell names: by its label, its value, or its label in any case. A shared label names none. */
export function matchChoices(
  cells: readonly string[],
  choices: readonly Choice[],
  type: ScalarType,
): (Choice | undefined)[] {
  function byLabel(spell: (label: string) => string): (cell: string) => Choice | undefined {
    const index = new Map<string, Choice | undefined>();
    for (const choice of choices) {
      const label = spell(choice.label.trim());
      index.set(label, index.has(label) ? undefined : choice);
    }
    return (cell) => index.get(spell(cell));
  }
  const [exact, byValue, loose] = [byLabel(String), choiceIndex(choices, type), byLabel(fold)];
  return cells.map((cell) => exact(cell) ?? byValue(cell) ?? loose(cell));
}
