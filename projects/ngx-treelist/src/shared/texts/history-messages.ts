export const historyMessages = {
  undo: 'Undo',
  redo: 'Redo',
  undone: 'Undone',
  redone: 'Redone',
  stepRowGone: 'A row that this step needs is no longer in the list.',
  stepRowUnknown: (name: string): string => `${name} cannot be taken back, because its id is not known.`,
  stepOvertaken: (name: string): string => `${name} has been changed since, and was left as it is.`,
};
