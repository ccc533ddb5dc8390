'use client';

export { SchemeGuard, type SchemeGuardProps } from '../app/nav/scheme-guard.js';
export { useSecureHref } from '../app/nav/use-secure-href.js';
