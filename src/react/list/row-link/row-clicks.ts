// What a ChangeList fetches for `rowHref`. The links themselves need no script.
export { followRowLink } from './follow-row-link.js';
export { watchPresses } from './popup-press.js';
