'use client';

export { RowLink, type RowLinkProps } from '../list/row-link/row-link.js';
export { followRowLink } from '../list/row-link/follow-row-link.js';
