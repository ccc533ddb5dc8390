import type { ReactElement, ReactNode } from 'react';
import { SEARCH } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { Input } from '../../shared/controls/input.js';
import type { ListColumnsProps } from '../column-picker/list-columns.js';
import type { ListViewsProps } from '../saved-views/list-views.js';
import type { ChangeListMessages } from './messages.js';
import type { ViewParts } from './use-view-parts.js';
import { useSearchWarmup } from './use-search-warmup.js';

interface ToolbarProps extends ListColumnsProps, ListViewsProps {
  parts: ViewParts;
  messages: ChangeListMessages;
  /** The app's own controls. */
  children: ReactNode;
}

/** The search box, and the buttons for views and columns. Their box has its size before they come, so nothing moves then. */
export function Toolbar({
  parts: { views, picker },
  messages,
  children,
  ...tools
}: ToolbarProps): ReactElement | null {
  const { schema, isSearchable, state, change } = tools.list;
  const searchWarmup = useSearchWarmup(tools.list.inMemory);
  const hasSearch = schema && (isSearchable || state.search);
  const hasViewTools = Boolean(tools.columnChoice) || tools.savedViews !== undefined;
  if (!hasSearch && !hasViewTools && !children) return null;
  return (
    <div data-part="toolbar">
      {hasSearch && (
        <span data-part="search-box">
          <Icon glyph={SEARCH} />
          <Input
            type="search"
            form=""
            aria-label={messages.search}
            placeholder={messages.search}
            value={state.search}
            {...searchWarmup}
            onChange={(event) => change({ search: event.target.value })}
          />
        </span>
      )}
      {hasViewTools && (
        <div data-part="view-tools">
          {schema && views && <views.ListViews {...tools} />}
          {schema && picker && <picker.ListColumns {...tools} />}
        </div>
      )}
      {children}
    </div>
  );
}
