'use client';

export { VirtualOutliner, type VirtualOutlinerProps } from '../list/outliner/virtual-outliner.js';
