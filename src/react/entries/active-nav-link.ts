'use client';

export { ActiveNavLink, type ActiveNavLinkProps } from '../app/nav/active-nav-link.js';
export { useIsActive, type ActiveOptions } from '../app/nav/use-is-active.js';
