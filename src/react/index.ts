// Each file in entries/ is also a path of the package, such as `changelist/highlight`. They carry 'use client', and this
// one must not: a server component would then send all of them to the browser. See also build/write-barrels.mjs.
export * from './entries/action-bar.js';
export * from './entries/active-nav-link.js';
export * from './entries/active-window.js';
export * from './entries/auto-complete.js';
export * from './entries/auto-form.js';
export * from './entries/breakdown-picker.js';
export * from './entries/change-list.js';
export * from './entries/column-picker.js';
export * from './entries/digg-paginator.js';
export * from './entries/error-boundary.js';
export * from './entries/explanation.js';
export * from './entries/export-button.js';
export * from './entries/facets.js';
export * from './entries/fancy-if.js';
export * from './entries/filter-builder.js';
export * from './entries/filter-chips.js';
export * from './entries/filter-editor.js';
export * from './entries/filter-insights.js';
export * from './entries/filter-text.js';
export * from './entries/highlight.js';
export * from './entries/hit-count.js';
export * from './entries/if-active.js';
export * from './entries/ip-editor.js';
export * from './entries/name-paginator.js';
export * from './entries/outline-contents.js';
export * from './entries/outliner.js';
export * from './entries/packed-editor.js';
export * from './entries/provider.js';
export * from './entries/resource.js';
export * from './entries/resource-name-paginator.js';
export * from './entries/resource-outliner.js';
export * from './entries/row-link.js';
export * from './entries/saved-filters.js';
export * from './entries/saved-views.js';
export * from './entries/scheme-guard.js';
export * from './entries/search-excerpt.js';
export * from './entries/settings.js';
export * from './entries/sortable-list.js';
export * from './entries/sql-debug-panel.js';
export * from './entries/sql-summary.js';
export * from './entries/sticky-header.js';
export * from './entries/virtual-outliner.js';

// The two types that every part shares
export type { Schema } from '../core/spec/schema/types.js';
export type { ExpressionSpec, Spec } from '../core/spec/format/types.js';
