// What the writers put into a file so that the readers get the same tree back.

export const LEVEL_TITLE = 'Tree level';
export const LEVEL_FIELD = 'treeLevel';

export const MS_PER_DAY = 86_400_000;
/** The spreadsheet day number of 1970-01-01. */
export const UNIX_EPOCH_DAY = 25_569;

export function isoOfDayNumber(day: number): string {
  return new Date(Math.round((day - UNIX_EPOCH_DAY) * MS_PER_DAY)).toISOString().replace(/(\.000)?Z/, '');
}

// Apostrophes already in front count too, so that guarding can be undone exactly.
const FORMULA_START = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text[0] === "'" && FORMULA_START.test(text) ? text.slice(1) : text;
}
