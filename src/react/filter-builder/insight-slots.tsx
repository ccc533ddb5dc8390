import { createContext, useContext, type ComponentType, type ReactElement } from 'react';
import type { FilterNode, FilterRule } from '../../core/builder/nodes.js';
import type { Scalar } from '../../core/spec/types.js';

/** What FilterInsights puts into the views inside it. The views import none of it, so it costs them nothing. */
export interface InsightSlots {
  /** Beside each rule, group and chip. */
  NodeCount: ComponentType<{ node: FilterNode }>;
  /** Beside each choice in a rule's picker. */
  ChoiceCount: ComponentType<{ rule: FilterRule; value: Scalar }>;
}

export const Insights = createContext<InsightSlots | undefined>(undefined);

export function NodeInsight({ node }: { node: FilterNode }): ReactElement | undefined {
  const slots = useContext(Insights);
  return slots && <slots.NodeCount node={node} />;
}
