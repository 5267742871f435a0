export const historyMessages = {
  /** The command that undoes a step. */
  undo: 'Undo',
  /** The command that redoes a step. */
  redo: 'Redo',
  /** Announced after an undo. */
  undone: 'Undone',
  /** Announced after a redo. */
  redone: 'Redone',
  /** The notice when an undo or a redo needs a row that has been removed. */
  stepRowGone: 'A row that this step needs is no longer in the list.',
  /** The notice when an undo needs a new row whose id the server never gave. */
  stepRowUnknown: (name: string): string => `${name} cannot be taken back, because its id is not known.`,
  /** The notice when an undo or a redo skips a value that something else has changed. */
  stepOvertaken: (name: string): string => `${name} has been changed since, and was left as it is.`,
};
