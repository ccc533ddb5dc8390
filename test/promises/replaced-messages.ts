import { autoCompleteMessages } from '../../src/react/auto-complete/messages';
import { autoFormMessages } from '../../src/react/auto-form/messages';
import { changeListMessages } from '../../src/react/change-list/messages';
import { fieldTypeMessages } from '../../src/react/field-types/messages';
import { filterBuilderMessages } from '../../src/react/filter-builder/messages';
import { chipsMessages } from '../../src/react/filter-chips/messages';
import { editorMessages } from '../../src/react/filter-editor/messages';
import { explanationMessages } from '../../src/react/filter-insights/explanation-messages';
import { filterInsightsMessages } from '../../src/react/filter-insights/messages';
import { filterTextMessages } from '../../src/react/filter-text/messages';
import { breakdownPickerMessages } from '../../src/react/outliner/breakdown-messages';
import { outlinerMessages } from '../../src/react/outliner/messages';
import { diggMessages } from '../../src/react/paginator/digg-messages';
import { nameMessages } from '../../src/react/paginator/name-messages';
import { savedFiltersMessages } from '../../src/react/saved-filters/messages';
import { sortableListMessages } from '../../src/react/sortable-list/messages';
import { panelMessages } from '../../src/react/sql-debug-panel/messages';
import { summaryMessages } from '../../src/react/sql-debug-panel/summary-messages';

const WORD = 'λέξη';

// A replaced function repeats the strings that it is given, so English that arrives as an argument is found too.
function replace(message) {
  if (typeof message === 'string') return WORD;
  if (typeof message === 'function')
    return (...values) => [WORD, ...values.filter((value) => typeof value === 'string')].join(' ');
  if (Array.isArray(message)) return message.map(replace);
  return message && Object.fromEntries(Object.entries(message).map(([name, each]) => [name, replace(each)]));
}

/** Every message of every table, replaced. */
export const replacedMessages = replace({
  autoComplete: autoCompleteMessages,
  autoForm: autoFormMessages,
  changeList: changeListMessages,
  fieldTypes: fieldTypeMessages,
  filterBuilder: filterBuilderMessages,
  filterChips: chipsMessages,
  filterEditor: editorMessages,
  explanation: explanationMessages,
  filterInsights: filterInsightsMessages,
  filterText: filterTextMessages,
  breakdownPicker: breakdownPickerMessages,
  outliner: outlinerMessages,
  diggPaginator: diggMessages,
  namePaginator: nameMessages,
  savedFilters: savedFiltersMessages,
  sortableList: sortableListMessages,
  sqlDebugPanel: panelMessages,
  sqlSummary: summaryMessages,
  hitCount: { hits() {} },
});
