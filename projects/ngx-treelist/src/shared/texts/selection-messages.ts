export const selectionMessages = {
  select: 'Select',
  selectAll: 'Select all rows',
  selectRow: (name: string): string => `Select ${name}`,
};
