export type FilterView = 'chips' | 'tree' | 'text';

export interface FilterEditorMessages {
  /** Names the switch between the views. */
  view: string;
  views: Record<FilterView, string>;
}

export const editorMessages: FilterEditorMessages = {
  view: 'View',
  views: { chips: 'Chips', tree: 'Tree', text: 'Text' },
};
