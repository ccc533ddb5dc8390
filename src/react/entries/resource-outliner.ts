'use client';

export { ResourceOutliner, type ResourceOutlinerProps } from '../list/resource/resource-outliner.js';
export {
  useOutlineRows,
  useOutlineSections,
  useResourceOutliner,
  type ResourceOutlinerState,
} from '../list/resource/use-resource-outliner.js';
export type { ResourceSection } from '../../core/server/sections/arrange.js';
