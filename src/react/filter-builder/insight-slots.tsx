import { createContext, useContext, type ComponentType, type ReactElement } from 'react';
import type { FilterNode, FilterRule } from '../../core/builder/nodes.js';
import { isRejected, type Entry } from '../../core/input/entry.js';
import type { Scalar } from '../../core/spec/types.js';

/** What FilterInsights puts into the views inside it. The views import none of it, so it costs them nothing. */
export interface InsightSlots {
  /** Beside each rule, group and chip. */
  NodeCount: ComponentType<{ node: FilterNode }>;
  /** Beside each choice in a rule's picker. `index` is 1 for a range's upper end. */
  ChoiceCount: ComponentType<{ rule: FilterRule; value: Scalar; index: number }>;
}

export const Insights = createContext<InsightSlots | undefined>(undefined);

export function NodeInsight({ node }: { node: FilterNode }): ReactElement | undefined {
  const slots = useContext(Insights);
  return slots && <slots.NodeCount node={node} />;
}

/** Which value of which rule the editor inside is for. */
export const Edited = createContext<{ rule: FilterRule; index: number } | undefined>(undefined);

export function ChoiceInsight({ value }: { value: Entry }): ReactElement | undefined {
  const slots = useContext(Insights);
  const edited = useContext(Edited);
  if (value === undefined || isRejected(value)) return undefined;
  return slots && edited && <slots.ChoiceCount {...edited} value={value} />;
}
