'use client';

export { OutlineContents, type OutlineContentsProps } from '../list/outliner/outline-contents.js';
