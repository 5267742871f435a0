export const historyMessages = {
  undo: 'Undo',
  redo: 'Redo',
  undone: 'Undone',
  redone: 'Redone',
  stepRowGone: 'This step was dropped, because its row is no longer in the list.',
  stepOvertaken: (name: string): string => `This step was dropped, because ${name} has been changed since.`,
};
