'use client';

export { Outliner, type OutlinerProps, type SectionTemplate } from '../list/outliner/outliner.js';
export { useOutliner, type OutlinerState, type UseOutlinerOptions } from '../list/outliner/use-outliner.js';
export type { OutlinerMessages } from '../list/outliner/messages.js';
export type { SectionView } from '../list/outliner/section.js';
export type { Expansion } from '../../core/list/outline/expansion.js';
export type { Section, Sectionizer } from '../../core/list/outline/types.js';
