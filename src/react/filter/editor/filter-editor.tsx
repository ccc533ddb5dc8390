import { forwardRef, useImperativeHandle, useState, type Ref } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import { Button } from '../../shared/controls/button.js';
import { useMessages } from '../../shared/defaults.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useWhile } from '../../shared/primitives/use-while.js';
import type { SpecComponent } from '../builder/expression-props.js';
import * as extras from '../builder/extras.js';
import { useFilterFrame, type FilterViewProps } from '../builder/frame.js';
import { HistoryTools, Tree } from '../builder/tree.js';
import { useWholeState } from '../builder/use-whole-state.js';
import { ChipsView } from '../chips/chips-view.js';
import type { FilterChipsMessages } from '../chips/messages.js';
import { FilterInsights, type FilterInsightsProps } from '../insights/filter-insights.js';
import type { FilterTextMessages } from '../text/messages.js';
import { LazyTextView } from './lazy-text-view.js';
import { editorMessages, type FilterEditorMessages, type FilterView } from './messages.js';

export interface FilterEditorProps
  extends FilterViewProps, Pick<FilterInsightsProps, 'rows' | 'count' | 'countKey' | 'source' | 'search'> {
  /** The views to offer. With one there is no switch. @default ['chips', 'tree', 'text'] */
  views?: readonly FilterView[];
  /** The view on screen, when controlled. */
  view?: FilterView;
  /** @default the first of `views` */
  defaultView?: FilterView;
  onViewChange?: (view: FilterView) => void;
  /** Tells when the screen comes to say something other than `value`, and when that ends: a rule is unfinished, or an edit is not applied. */
  onPendingChange?: (isPending: boolean) => void;
  /** Replacements for the strings of the switch, the chips, the text box and the counts. Those that all views share are in `messages`. */
  editorMessages?: Overrides<FilterEditorMessages>;
  chipsMessages?: Overrides<FilterChipsMessages>;
  textMessages?: Overrides<FilterTextMessages>;
  insightsMessages?: FilterInsightsProps['messages'];
  /** For ChangeList, whose facets edit the same tree. @internal */
  storeRef?: Ref<FilterStore>;
  /** For ChangeList, in place of `rows`. @internal */
  rowSet?: FilterInsightsProps['rowSet'];
}

const VIEWS = ['chips', 'tree', 'text'] as const;

/** Chips, tree and text over one spec, with one undo history, warnings, and counts where it has `rows` or `count`. */
export const FilterEditor = forwardRef<HTMLFieldSetElement, FilterEditorProps>(
  function FilterEditor(props, ref) {
    const {
      views = VIEWS,
      view: ownView,
      defaultView = views[0] ?? 'chips',
      onViewChange,
      onPendingChange,
      editorMessages: ownWords,
      chipsMessages,
      textMessages,
      insightsMessages,
      rows,
      rowSet,
      count,
      countKey,
      storeRef,
      source,
      search,
      ...frameProps
    } = props;
    const [view, setView] = useControlled(ownView, defaultView, onViewChange);
    const words = useMessages('filterEditor', editorMessages, ownWords);
    const {
      builder: state,
      context: { locale, disabled },
      wrap,
    } = useFilterFrame(view, frameProps, ref, { extras });
    const builder = useWholeState(state);
    useImperativeHandle(storeRef, () => builder.store, [builder.store]);
    const [hasLooseText, setHasLooseText] = useState(false);
    const isPending = (): boolean =>
      builder.unfinished.length > 0 ||
      (hasLooseText && view === 'text') ||
      (props.value !== undefined && !sameData(builder.spec, props.value));
    useWhile(onPendingChange !== undefined && isPending(), onPendingChange);
    return wrap(
      <FilterInsights
        builder={builder}
        rows={rows}
        rowSet={rowSet}
        count={count}
        countKey={countKey}
        source={source}
        search={search}
        locale={locale}
        timeZone={frameProps.timeZone}
        disabled={disabled}
        messages={insightsMessages}
      >
        <div data-part="editor">
          <div data-part="view" hidden={view === 'text'}>
            {view === 'chips' && <ChipsView root={builder.root} messages={chipsMessages} />}
            {view === 'tree' && <Tree builder={builder} />}
          </div>
          {views.includes('text') && (
            <LazyTextView
              isShown={view === 'text'}
              builder={builder}
              textMessages={textMessages}
              onLooseText={setHasLooseText}
            />
          )}
          <div data-part="editor-tools">
            <HistoryTools builder={builder} />
            {views.length > 1 && (
              <span role="group" aria-label={words.view} data-part="views">
                {views.map((each) => (
                  <Button
                    key={each}
                    part="view-choice"
                    variant={each === view ? 'solid' : 'ghost'}
                    aria-pressed={each === view}
                    onClick={() => setView(each)}
                  >
                    {words.views[each]}
                  </Button>
                ))}
              </span>
            )}
          </div>
        </div>
      </FilterInsights>,
    );
  },
) as SpecComponent<FilterEditorProps, HTMLFieldSetElement>;
