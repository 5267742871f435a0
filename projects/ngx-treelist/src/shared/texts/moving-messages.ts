export const movingMessages = {
  /** The command that moves a row up among its siblings. */
  moveUp: 'Move up',
  /** The command that moves a row down among its siblings. */
  moveDown: 'Move down',
  /** The command that makes a row a child of its previous sibling. */
  indent: 'Indent',
  /** The command that moves a row up one level. */
  outdent: 'Outdent',
  /** The tooltip of a row's drag grip. */
  dragToMove: 'Drag to move',
  /** Names several rows that are moved, cut or copied together. */
  andMore: (name: string, others: number): string => `${name} and ${others} more`,
  /** Announced after rows are moved. `parent` is null at the top level. */
  movedTo: (name: string, position: number, parent: string | null): string =>
    `Moved ${name} to position ${position} ${parent === null ? 'at the top level' : `under ${parent}`}`,
  /** The notice when the user tries to reorder rows in a sorted list. */
  orderIsSorted: 'The sort decides the order. Clear it to move rows up or down.',
  /** The notice when a partly loaded branch is moved to another list. */
  branchNotWhole: 'Not all rows of this branch are loaded, so it cannot go to another list.',
};
