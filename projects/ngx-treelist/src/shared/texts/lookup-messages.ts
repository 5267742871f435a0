export const lookupMessages = {
  lookupOpen: 'Show options',
  lookupSearching: 'Searching…',
  lookupNoOptions: 'Nothing matches',
  lookupMore: 'Type to narrow the list',
  lookupFailed: 'The options could not be loaded.',
  lookupCount: (count: number): string => (count === 1 ? '1 option' : `${count} options`),
  lookupAdded: (label: string): string => `Added ${label}`,
  lookupRemoved: (label: string): string => `Removed ${label}`,
  lookupRemove: (label: string): string => `Remove ${label}`,
  labelsFailed: (column: string): string => `The names in ${column} could not be loaded.`,
};
