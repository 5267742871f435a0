export const copyingMessages = {
  duplicate: 'Duplicate',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  pasteChild: 'Paste as child',
  rowsCut: (name: string): string => `Cut ${name}`,
  rowsCopied: (name: string): string => `Copied ${name}`,
  copyName: (name: string, count: number): string => (count === 1 ? `${name} copy` : `${name} copy ${count}`),
  copiesMade: (made: number, all: number): string =>
    `Copied ${made} of ${all === 1 ? '1 row' : `${all} rows`}.`,
  copyCutShort: (name: string, made: number, all: number): string =>
    `The copy of ${name} is incomplete: the page closed after ${made} of ${all} rows.`,
  branchNotCopied: (name: string): string => `Not all rows below ${name} could be loaded.`,
  tooManyCopies: (limit: string): string => `At most ${limit} rows can be copied at once.`,
  cutRowsGone: 'The rows that were cut are no longer there.',
};
