'use client';

export { Explanation, type ExplanationProps } from '../filter/insights/explanation.js';
export type { ExplanationMessages } from '../filter/insights/explanation-messages.js';
