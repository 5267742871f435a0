// What the writers put into a file so that the readers get the same tree back.

export const LEVEL_TITLE = 'Tree level';
export const LEVEL_FIELD = 'treeLevel';

export const MS_PER_DAY = 86_400_000;
/** The spreadsheet day number of 1970-01-01. */
export const UNIX_EPOCH_DAY = 25_569;

export function isoOfDayNumber(day: number): string {
  return new Date(Math.round((day - UNIX_EPOCH_DAY) * MS_PER_DAY)).toISOString().replace(/(\.000)?Z/, '');
}
