import { createContext, useContext, type ComponentType, type ReactElement, type ReactNode } from 'react';
import type { FilterNode, FilterRule } from '../../../core/filter/builder/nodes.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import { ChoiceNotes } from '../../inputs/widgets/choice-notes.js';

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

interface ChoiceCountsProps {
  rule: FilterRule;
  /** Which of the rule's values the editor inside is for. */
  index: number;
  children: ReactNode;
}

export function ChoiceCounts({ children, ...edited }: ChoiceCountsProps): ReactElement {
  const slots = useContext(Insights);
  const renderNote = slots && ((value: Scalar) => <slots.ChoiceCount {...edited} value={value} />);
  return <ChoiceNotes.Provider value={renderNote}>{children}</ChoiceNotes.Provider>;
}
