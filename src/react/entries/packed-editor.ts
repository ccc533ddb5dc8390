'use client';

export { PackedEditor } from '../inputs/field-types/packed-editor.js';
