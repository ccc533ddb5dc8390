import type { SiteSettings } from '../../../core/app/settings/settings.js';
import type { Widgets } from '../../inputs/widgets/types.js';
import type { SearchOptions } from '../../search/options.js';
import type { ErrorHandler } from '../../server/error-handlers.js';
import type { Components } from '../../shared/controls/types.js';
import type { Router } from '../../shared/router/types.js';
import type { Permissions } from '../fancy-if/permissions.js';
import type { Messages } from './messages.js';

export interface Defaults {
  /** For reading and writing numbers and dates, and for sorting. @default the page's `lang`, or else the browser's */
  locale?: string;
  /** The IANA zone that datetimes are shown and read in. @default 'UTC' */
  timeZone?: string;
  /** A whole language from `changelist/locales/`, or replacements for some visible and spoken strings. */
  messages?: Messages;
  /** The app's router. @default none: the browser's URL is read, and links load their page */
  router?: Router;
  /** How Highlight, SearchExcerpt and HitCount match and mark. */
  search?: SearchOptions;
  /** What to do about failed requests, by status or by class of error. */
  errors?: readonly ErrorHandler[];
  /** Editors to use in place of the built-in ones. */
  widgets?: Widgets;
  /** The app's own controls, to use in place of the built-in ones. */
  components?: Components;
  /** What the user may do, for FancyIf and `useCondition`. */
  permissions?: Permissions;
  /** The settings that the page exposes, for `useSettings` and `useMediaUrl`. */
  settings?: Partial<SiteSettings>;
}
