import { createContext, useContext, type ComponentType, type ReactElement, type ReactNode } from 'react';
import type { FilterNode, FilterRule } from '../../../core/filter/builder/nodes.js';

export interface ValueInsightsProps {
  rule: FilterRule;
  /** Which of the rule's values the editor inside is for: 1 for a range's upper end. */
  index: number;
  children: ReactNode;
}

export interface ValueCountProps {
  count: number | undefined;
  isStale: boolean;
  /** Set where it counts the rows that hold the value, and not those that the filter would select. */
  isAlone?: boolean;
}

export interface NotedValue {
  value: string;
  note: ReactNode;
}

/** What FilterInsights puts into the views inside it. The views import none of it, so it costs them nothing. */
export interface InsightSlots {
  /** Beside each rule, group and chip. */
  NodeCount: ComponentType<{ node: FilterNode }>;
  /** Around a rule's editor. It counts the choices, and suggests the data's values. */
  ValueInsights: ComponentType<ValueInsightsProps>;
  /** Beside a value or a whole rule that is on offer. */
  ValueCount: ComponentType<ValueCountProps>;
  /** The data's values of a text field that hold some text. With no path it asks nothing. */
  useFieldValues(path: string | undefined, typed: string): readonly NotedValue[];
}

export const Insights = createContext<InsightSlots | undefined>(undefined);

export function NodeInsight({ node }: { node: FilterNode }): ReactElement | undefined {
  const slots = useContext(Insights);
  return slots && <slots.NodeCount node={node} />;
}

export function ChoiceCounts(props: ValueInsightsProps): ReactNode {
  const slots = useContext(Insights);
  return slots ? <slots.ValueInsights {...props} /> : props.children;
}
