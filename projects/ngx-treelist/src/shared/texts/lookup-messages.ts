export const lookupMessages = {
  /** The accessible name of the button that opens a look-up's options. */
  lookupOpen: 'Show options',
  /** Shown in a look-up's list while it waits for options. */
  lookupSearching: 'Searching…',
  /** Shown in a look-up's list when no option matches. */
  lookupNoOptions: 'Nothing matches',
  /** Shown in a look-up's list when there are more options than it shows. */
  lookupMore: 'Type to narrow the list',
  /** Shown in a look-up's list when its `search` fails. */
  lookupFailed: 'The options could not be loaded.',
  /** Announced when a look-up's options change. */
  lookupCount: (count: number): string => (count === 1 ? '1 option' : `${count} options`),
  /** Announced after a value is added in a look-up with `multiple`. */
  lookupAdded: (label: string): string => `Added ${label}`,
  /** Announced after a value is removed in a look-up with `multiple`. */
  lookupRemoved: (label: string): string => `Removed ${label}`,
  /** The accessible name of the button that removes a value in a look-up with `multiple`. */
  lookupRemove: (label: string): string => `Remove ${label}`,
  /** The notice when a look-up's `labels` fails. */
  labelsFailed: (column: string): string => `The names in ${column} could not be loaded.`,
};
