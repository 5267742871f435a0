export const movingMessages = {
  moveUp: 'Move up',
  moveDown: 'Move down',
  indent: 'Indent',
  outdent: 'Outdent',
  dragToMove: 'Drag to move',
  andMore: (name: string, others: number): string => `${name} and ${others} more`,
  movedTo: (name: string, position: number, parent: string | null): string =>
    `Moved ${name} to position ${position} ${parent === null ? 'at the top level' : `under ${parent}`}`,
  orderIsSorted: 'The sort decides the order. Clear it to move rows up or down.',
  branchNotWhole: 'Not all rows of this branch are loaded, so it cannot go to another list.',
};
