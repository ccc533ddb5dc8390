import type { ExpressionActions } from '../../../core/filter/builder/expression-actions.js';
import type { Measure } from '../../../core/spec/check/aggregate.js';
import { fullPathOf, pathOf } from '../../../core/spec/schema/path.js';

/** Names a count or a total in a list of fields. */
export const measureKey = ({ name, target, of }: Measure): string =>
  `${name}:${pathOf(target.steps)}:${of ? fullPathOf(of) : ''}`;

export function setMeasure(actions: ExpressionActions, ruleId: string, { name, target, of }: Measure): void {
  actions.setAggregate(ruleId, name, pathOf(target.steps), of && fullPathOf(of));
}
