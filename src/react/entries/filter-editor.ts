'use client';

export { FilterEditor, type FilterEditorProps } from '../filter/editor/filter-editor.js';
export type { FilterEditorMessages, FilterView } from '../filter/editor/messages.js';
