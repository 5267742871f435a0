import type { Task } from '../task';
import { monthNumber, weekdaysNamed } from '../values/calendar-names';
import { parseBoolean } from '../values/booleans';
import { looksLikeCode, looksTyped } from '../values/cells';
import { ATTRIBUTE, CODE, DESCRIPTION, GROUP, ID, NAME, NAME_OF, PARENT } from './header-words';
import type { Table, TableColumn } from './table';

/** What a column's sample looks like. The shares are of its filled cells. */
export interface ColumnProfile {
  /** The share of the records that have a value. */
  readonly filled: number;
  readonly distinct: number;
  /** Numbers, dates and truth values. */
  readonly typed: number;
  readonly codes: number;
  /** Text that a person would read as a name. */
  readonly names: number;
  /** A status, a type, a rank or a period, by its header or its values. */
  readonly isAttribute: boolean;
}

const STATUS =
  /^(?:new|open|closed|done|to ?do|in (?:progress|review)|active|inactive|resolved|removed|completed?|not started|pending|blocked|planned|high|medium|low|task|sub-?task|bug|story|user story|epic|feature|[qh][1-4]\b.*)$/i;
const MAX_VALUES_SAMPLED = 200;
const MAX_NAME_LENGTH = 200;

const profiles = new WeakMap<TableColumn, ColumnProfile>();

export function profileOf(table: Table, column: TableColumn): ColumnProfile {
  return profiles.get(column) ?? profiles.set(column, measure(table, column)).get(column)!;
}

/** Measures all columns in slices, so that no later step stalls the page on a wide table. */
export async function profileColumns(table: Table, task: Task): Promise<void> {
  for (const column of table.columns) {
    profileOf(table, column);
    await task.pause();
  }
}

function measure(table: Table, column: TableColumn): ColumnProfile {
  const texts = table.sample(column).filter(Boolean);
  const step = Math.ceil(texts.length / MAX_VALUES_SAMPLED);
  const sample = texts.filter((_, index) => index % step === 0);
  const share = (test: (text: string) => unknown): number =>
    sample.filter(test).length / (sample.length || 1);
  const isLabel = (text: string): unknown =>
    STATUS.test(text) ||
    (text.length > 1 && parseBoolean(text) !== undefined) ||
    monthNumber(text) ||
    weekdaysNamed(text).length;
  return {
    filled: texts.length / (table.sampleRecords.length || 1),
    distinct: new Set(texts).size / (texts.length || 1),
    typed: share(looksTyped),
    codes: share(looksLikeCode),
    names: share(looksLikeName),
    isAttribute: ATTRIBUTE.test(column.words) || share(isLabel) > 0.7,
  };
}

function looksLikeName(text: string): boolean {
  if (text.length > MAX_NAME_LENGTH) return false;
  const isMachineText =
    /:\/\/|^[[{]["{[}\d]|^\S+@\S+$|\n/.test(text) || looksLikeCode(text) || looksTyped(text);
  return /\p{L}/u.test(text) && !isMachineText;
}

/** The column that a person would name the rows by. Of equally good ones, the first. */
export function namingColumn(table: Table, columns: readonly TableColumn[]): TableColumn | undefined {
  const scores = columns.map((column) => namingScore(table, column));
  const best = Math.max(...scores);
  return columns.find((_, index) => scores[index] > best - 0.15);
}

function namingScore(table: Table, column: TableColumn): number {
  const { filled, distinct, names, isAttribute } = profileOf(table, column);
  const { words } = column;
  const values = (0.2 + names) * (0.3 + Math.sqrt(distinct)) * filled;
  if (NAME.test(words)) return values + (filled > 0.3 ? 1 + Math.sqrt(distinct) : 0.3);
  // An issue tracker's labels repeat or are missing, while a chart's labels name one row each.
  if (words === 'labels' && filled * distinct > 0.8) return values;
  if (isAttribute || PARENT.test(words)) return values / 4;
  if (CODE.test(words) || ID.test(words)) return values / 2;
  const header = NAME_OF.test(words) ? 0.6 : DESCRIPTION.test(words) ? 0.1 : GROUP.test(words) ? 0 : 0.05;
  return values + header * distinct * filled;
}
