'use client';

export { IfActive, type IfActiveProps } from '../app/nav/if-active.js';
