export interface BreakdownPickerMessages {
  /** Stands before the levels, and names the whole control. */
  label: string;
  add(level: string): string;
  remove(level: string): string;
  /** Moves a level one step outwards. */
  earlier(level: string): string;
  /** Moves a level one step inwards. */
  later(level: string): string;
  /** Spoken after each change. */
  changed(levels: readonly string[]): string;
}

export const breakdownPickerMessages: BreakdownPickerMessages = {
  label: 'Group by',
  add: (level) => `Group by ${level}`,
  remove: (level) => `Remove ${level}`,
  earlier: (level) => `Move ${level} earlier`,
  later: (level) => `Move ${level} later`,
  changed: (levels) => (levels.length ? `Grouped by ${levels.join(', then ')}` : 'Not grouped'),
};
