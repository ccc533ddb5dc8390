import { autoCompleteMessages } from '../../src/react/inputs/auto-complete/messages';
import { autoFormMessages } from '../../src/react/records/auto-form/messages';
import { changeListMessages } from '../../src/react/list/change-list/messages';
import { fieldTypeMessages } from '../../src/react/inputs/field-types/messages';
import { filterBuilderMessages } from '../../src/react/filter/builder/messages';
import { chipsMessages } from '../../src/react/filter/chips/messages';
import { editorMessages } from '../../src/react/filter/editor/messages';
import { explanationMessages } from '../../src/react/filter/insights/explanation-messages';
import { filterInsightsMessages } from '../../src/react/filter/insights/messages';
import { filterTextMessages } from '../../src/react/filter/text/messages';
import { actionBarMessages } from '../../src/react/list/actions/messages';
import { exportButtonMessages } from '../../src/react/list/export/messages';
import { facetsMessages } from '../../src/react/list/facets/messages';
import { breakdownPickerMessages } from '../../src/react/list/outliner/breakdown-messages';
import { outlinerMessages } from '../../src/react/list/outliner/messages';
import { diggMessages } from '../../src/react/list/paginator/digg-messages';
import { nameMessages } from '../../src/react/list/paginator/name-messages';
import { resourceListMessages } from '../../src/react/list/resource/messages';
import { savedFiltersMessages } from '../../src/react/filter/saved/messages';
import { savedViewsMessages } from '../../src/react/list/saved-views/messages';
import { columnPickerMessages } from '../../src/react/list/column-picker/messages';
import { sortableListMessages } from '../../src/react/records/sortable-list/messages';
import { panelMessages } from '../../src/react/debug/messages';
import { summaryMessages } from '../../src/react/debug/summary-messages';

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
  actionBar: actionBarMessages,
  autoComplete: autoCompleteMessages,
  autoForm: autoFormMessages,
  changeList: changeListMessages,
  exportButton: exportButtonMessages,
  facets: facetsMessages,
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
  resourceList: resourceListMessages,
  savedFilters: savedFiltersMessages,
  savedViews: savedViewsMessages,
  columnPicker: columnPickerMessages,
  sortableList: sortableListMessages,
  sqlDebugPanel: panelMessages,
  sqlSummary: summaryMessages,
  hitCount: { hits() {} },
});
