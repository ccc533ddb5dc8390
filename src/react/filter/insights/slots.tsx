import type { ReactElement } from 'react';
import { isFreeText } from '../../../core/server/values/value-search.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import { ChoiceNotes } from '../../inputs/widgets/choice-notes.js';
import { ValueBox } from '../../inputs/widgets/value-box.js';
import type { InsightSlots, ValueInsightsProps } from '../builder/insight-slots.js';
import { EditedRule, SuggestingBox } from '../values/suggesting-box.js';
import { useFieldValues } from '../values/use-field-values.js';
import { ChoiceCount, NodeCount, ValueCount } from './badges.js';

function ValueInsights({ rule, index, children }: ValueInsightsProps): ReactElement {
  const renderNote = (value: Scalar): ReactElement => <ChoiceCount rule={rule} index={index} value={value} />;
  return (
    <ChoiceNotes.Provider value={renderNote}>
      <ValueBox.Provider value={isFreeText(rule.target!) ? SuggestingBox : undefined}>
        <EditedRule.Provider value={rule}>{children}</EditedRule.Provider>
      </ValueBox.Provider>
    </ChoiceNotes.Provider>
  );
}

export const slots: InsightSlots = { NodeCount, ValueInsights, ValueCount, useFieldValues };
