import { createFormatter } from '../../backends/describe/format.js';
import type { OutlineContext } from '../../list/outline/types.js';
import { resolvePath, rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import type { Plan } from './level.js';

type Figures = Readonly<Record<string, unknown>>;

/** Writes the dates and times among a section's figures as cells are. A server sends them as ISO text, in UTC. */
export function momentWriter(
  schema: Schema,
  context: OutlineContext,
): (figures: Figures, plan: Pick<Plan<never>, 'level'> | undefined) => Figures {
  const formats = new Map<string, ReturnType<typeof createFormatter>>();
  return (figures, plan) => {
    const written = { ...figures };
    for (const { name, kind, path } of plan?.level.figures ?? []) {
      const target = path && kind !== 'count' && resolvePath(rootOf(schema), path);
      if (!target || figures[name] === null || !['date', 'datetime', 'time'].includes(target.type)) continue;
      if (!formats.has(path)) formats.set(path, createFormatter(target, { ...context, yes: '', no: '' }));
      written[name] = formats.get(path)!(figures[name]);
    }
    return written;
  };
}
