/** How the values of one kind of column are shown, typed and compared, in one locale. */
export interface ValueType {
  /** The text that a cell shows. It is never given a blank value. */
  format(value: unknown): string;
  /** The text that an editor starts with, which `parse` reads back without loss. */
  toInput(value: unknown): string;
  /** The typed value, in the form that `like` has (a `Date`, ISO text, a number); undefined if unreadable. */
  parse(text: string, like?: unknown): unknown;
  /** A value from an editor of the app's own, in the form that `like` has. Unchanged if it has that form, or is unreadable. */
  conform?(value: unknown, like: unknown): unknown;
  /** For dates: the local `Date` whose calendar and clock read what the cell shows, as a datepicker needs it. */
  toLocalDate?(value: unknown): Date | undefined;
  /** The value on a numeric scale, or `NaN`. Text has no such scale. */
  magnitude?(value: unknown): number;
  /** What to sort by, where the magnitude does not give the true order. */
  sortKey?(value: unknown): number;
  /**
   * Returns a test for whether a magnitude is shown as `limit`. It is always false if `limit` is more exact than a cell
   * can show. `format` is the column's, which may be the app's own function.
   */
  shownAs?(limit: number, format: (value: unknown) => string): (magnitude: number) => boolean;
  /** For choices: the texts by which a filter names the value, or each of several values. */
  filterKeys?(value: unknown): readonly string[];
  /** A quick test for one search text: false if a value's formatted text cannot contain it. */
  searchPrefilter?(query: string): ((value: unknown) => boolean) | null;
}

export const textType: ValueType = { format: String, toInput: String, parse: (text) => text };

/** `format` gives the words for true and false. */
export function booleanType(yes: string, no: string): ValueType {
  const isOn = (value: unknown): boolean => !!value && value !== 'false' && value !== '0';
  const format = (value: unknown): string => (isOn(value) ? yes : no);
  const spellings = new Map<string, boolean>([
    ...['true', '1', 'yes', 'y', 'x', yes].map((word) => [word.toLowerCase(), true] as const),
    ...['false', '0', 'no', 'n', no].map((word) => [word.toLowerCase(), false] as const),
  ]);
  const parse = (text: string, like: unknown): unknown => {
    const value = spellings.get(text.trim().toLowerCase());
    if (value === undefined) return value;
    if (typeof like === 'string') return String(/^\d$/.test(like) ? +value : value);
    return typeof like === 'number' ? +value : value;
  };
  return {
    format,
    toInput: format,
    magnitude: (value) => +isOn(value),
    parse,
    conform: (value, like) => (typeof value === typeof like ? value : (parse(String(value), like) ?? value)),
  };
}
