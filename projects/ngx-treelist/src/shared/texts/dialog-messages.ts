export const dialogMessages = {
  keepEditing: 'Keep editing',
  editTitle: (name: string): string => `Edit ${name}`,
  addChildTitle: (parent: string): string => `New row under ${parent}`,
  working: 'Working…',
  deleteQuestion: (name: string): string => `Delete ${name}?`,
  deleteDetail: (descendants: number): string =>
    descendants === 1
      ? 'The 1 row below it is deleted too.'
      : `The ${descendants} rows below it are deleted too.`,
  unsavedQuestion: (name: string): string => `${name} has unsaved changes`,
  errorSummary: 'Correct the following to save:',
};
