import type { Cell } from '../read/tree-file';
import { monthNumber, weekdaysNamed } from '../values/calendar-names';
import { looksTyped, textOf } from '../values/cells';
import { parseCalendar } from '../values/dates';

type Row = readonly Cell[];

const NOTE_START =
  /^(?:(?:data )?sources?|(?:foot)?notes?|n\.?b\.?|legend|quelle|hinweis|anmerkung|fuente|fonte|nota|источник|注|出典|资料来源)\s?\d?\s?[:：]|^(?:[*†‡©¹²³※]|\(\d\)\s|\[\d\]\s|copyright\b|last updated?\b|(?:generated|exported|printed) (?:on|at|by)\b)/i;
const MAX_NOTES = 50;
const ROWS_COMPARED = 200;
const MIN_PERIODS = 3;

/** A row such as `,,kg,[€]` right under the header. */
export function isUnitsRow(row: Row): boolean {
  const texts = Array.from(row, textOf);
  return (
    (!texts[0] || texts[0] === '-') &&
    texts.every((text) => /^(?:|[-%$€£¥]|[([]\D{1,10}[)\]]|EUR|USD|[km]?g|[kcm]?m|h|pcs|days)$/.test(text))
  );
}

/** A row of nothing but a word for "total" and numbers. */
export function isTotalRow(row: Row): boolean {
  const [label = '', ...rest] = Array.from(row, textOf).filter(Boolean);
  return (
    /^(?:(?:grand )?total|sum|summe|gesamt):?$/i.test(label) && rest.length > 0 && rest.every(looksTyped)
  );
}

/** Whether a row is the time scale of a Gantt chart. With `onlyWeekdays`, nothing that could be data counts. */
export function isCalendarRow(row: Row, onlyWeekdays = false): boolean {
  const texts = Array.from(row, textOf).filter(Boolean);
  const isWeekday = (text: string): boolean =>
    /^[MTWFSD]$|^(?:Mo|Tu|We|Th|Fr|Sa|Su)$/.test(text) || weekdaysNamed(text).length > 0;
  if (onlyWeekdays) return texts.length >= 5 && texts.every(isWeekday) && new Set(texts).size > 3;
  const periods = texts.filter(
    (text, at) =>
      isWeekday(text) ||
      /^(?:w|wk|week|kw|cw|q|day|sprint) ?\d+\b/i.test(text) ||
      monthNumber(text.slice(0, 20).replace(/[-\s.']+\d*$/, '')) ||
      (parseCalendar(text, 'dmy') ?? parseCalendar(text, 'mdy')) ||
      Number(text) === Number(texts[at - 1]) + 1 ||
      Number(text) === Number(texts[at + 1]) - 1,
  );
  return periods.length >= Math.max(MIN_PERIODS, texts.length * 0.7);
}

/** The index of the row where the notes below a table start, or the number of rows if there are none. */
export function findNotes(rows: readonly Row[], start: number): number {
  const textsOf = (index: number): string[] => Array.from(rows[index], textOf).filter(Boolean);
  const tail: { index: number; texts: string[] }[] = [];
  let lastData = rows.length - 1;
  for (; lastData > start && tail.length < MAX_NOTES; lastData--) {
    if (!rows[lastData].length) continue;
    const texts = textsOf(lastData);
    if (texts.length > (NOTE_START.test(texts[0] ?? '') ? 2 : 1)) break;
    if (texts.length) tail.unshift({ index: lastData, texts });
  }
  if (!tail.length || lastData === start) return rows.length;

  // Where headings or leaves have one cell each, such a row at the end is data too.
  const above = Array.from({ length: Math.min(ROWS_COMPARED, lastData - start) }, (_, at) => lastData - at);
  const hasShortRows = above.some((index) => textsOf(index).length === 1);
  const first = tail.find(({ index, texts: [text] }, at) => {
    const hasGapAbove = index > (tail[at - 1]?.index ?? lastData) + 1;
    if (NOTE_START.test(text)) return hasGapAbove || !hasShortRows;
    return hasGapAbove && !hasShortRows && /\S\s+\S+\s+\S/.test(text);
  });
  return first?.index ?? rows.length;
}
