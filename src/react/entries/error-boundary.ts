'use client';

export { ErrorBoundary, type ErrorBoundaryProps } from '../server/error-boundary.js';
export type { ErrorHandler } from '../server/error-handlers.js';
