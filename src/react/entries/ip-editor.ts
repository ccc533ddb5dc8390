'use client';

export { IpEditor } from '../inputs/field-types/ip-editor.js';
