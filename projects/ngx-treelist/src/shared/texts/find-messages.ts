export const findMessages = {
  find: 'Find',
  findNext: 'Next match',
  findPrevious: 'Previous match',
  findPosition: (position: string, count: string): string => `${position} of ${count}`,
  findCount: (count: string): string => `${count} found`,
  findNothing: 'No matches',
};
