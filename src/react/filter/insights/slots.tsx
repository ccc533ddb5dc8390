import type { ReactElement } from 'react';
import { isFreeText } from '../../../core/server/values/value-search.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import { ChoiceNotes } from '../../inputs/widgets/choice-notes.js';
import { Suggesting, type BoxSlot } from '../../inputs/widgets/value-box.js';
import type { InsightSlots, ValueInsightsProps } from '../builder/insight-slots.js';
import { EditedRule, SuggestingBox } from '../values/suggesting-box.js';
import { useFieldValues } from '../values/use-field-values.js';
import { ChoiceCount, NodeCount, ValueCount } from './badges.js';

const SUGGESTING: BoxSlot = { Box: SuggestingBox };
const PLAIN: BoxSlot = {};

function ValueInsights({ rule, index, children }: ValueInsightsProps): ReactElement {
  const renderNote = (value: Scalar): ReactElement => <ChoiceCount rule={rule} index={index} value={value} />;
  return (
    <ChoiceNotes.Provider value={renderNote}>
      <Suggesting.Provider value={isFreeText(rule.target!) ? SUGGESTING : PLAIN}>
        <EditedRule.Provider value={rule}>{children}</EditedRule.Provider>
      </Suggesting.Provider>
    </ChoiceNotes.Provider>
  );
}

export const slots: InsightSlots = { NodeCount, ValueInsights, ValueCount, useFieldValues };
