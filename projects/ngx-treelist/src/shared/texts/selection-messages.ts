export const selectionMessages = {
  /** The name of a checkbox column that has no title. */
  select: 'Select',
  /** The accessible name of the checkbox in the header. */
  selectAll: 'Select all rows',
  /** The accessible name of a row's checkbox. */
  selectRow: (name: string): string => `Select ${name}`,
};
