import { LEVEL_TITLE } from '../conventions';
import type { Cell } from '../read/tree-file';
import { looksLikeCode, looksTyped, textOf } from '../values/cells';
import { COMMON, HEADER_WORDS } from './header-words';
import { wordsOf } from './keys';
import { isCalendarRow } from './other-rows';

const SAMPLE_ROWS = 100;
const MAX_ROWS_ABOVE_HEADER = 30;
const NUMBERED = /^\d+(?:\.\d+)*\.?\s+\p{L}/u;

interface Line {
  readonly index: number;
  readonly texts: string[];
  readonly filled: number;
}

/** The row where the table starts, below any titles and comments, and whether it is a header. */
export function findStart(rows: readonly (readonly Cell[])[]): { index: number; isHeader: boolean } {
  const sample: Line[] = [];
  for (let index = 0; index < rows.length && sample.length < SAMPLE_ROWS; index++) {
    if (!rows[index].length) continue;
    const texts = Array.from(rows[index], textOf);
    const filled = texts.filter(Boolean).length;
    if (filled) sample.push({ index, texts, filled });
  }
  if (sample[0]?.texts.includes(LEVEL_TITLE)) return { index: sample[0].index, isHeader: true };
  if (!sample.length) return { index: 0, isHeader: false };
  const afterComments = sample.findIndex((line, at) => !isComment(line, sample[at + 1]));
  const lines = sample.slice(Math.max(0, afterComments));
  const belowPreamble = lines.findIndex(
    (line, at) => at < MAX_ROWS_ABOVE_HEADER && isHeaderBelowPreamble(line, lines.slice(0, at)),
  );
  if (belowPreamble > 0) return { index: lines[belowPreamble].index, isHeader: true };
  const counts = lines.map(({ filled }) => filled).sort((a, b) => b - a);
  // The widest row is ignored, so that one row with stray delimiters cannot make the header look like a title.
  const width = counts[counts.length > 2 && counts[1] > 1 ? 1 : 0];
  const at = lines.findIndex((line, index) => !isTitle(line, lines.slice(index + 1, index + 6), width));
  const start = Math.max(0, at);
  return { index: lines[start].index, isHeader: isHeader(lines[start], lines.slice(start + 1), rows) };
}

function isComment({ texts, filled }: Line, next: Line | undefined): boolean {
  if (!/^(?:#|\/\/)/.test(texts[0])) return false;
  // "#,Name" and "# id,name" are headers.
  const fitsBelow = filled > 1 && texts.length === next?.texts.length && !next.texts[0].startsWith('#');
  return !(fitsBelow && (texts[0] === '#' || texts.some(mayBeHeaderWord)));
}

/** A header under rows that look like a table: a calendar, a block of facts, or the top of merged header cells. */
function isHeaderBelowPreamble(line: Line, above: Line[]): boolean {
  const previous = above.at(-1);
  const named = line.texts.flatMap((text, column) => (mayBeHeaderWord(text) ? column : []));
  if (!previous || !named.length) return false;
  if (above.length === 1 || above.at(-2)!.filled === 1) {
    const isMerged = named.every((column) => previous.texts[column] === line.texts[column]);
    if (isMerged && line.filled > previous.filled) return true;
  }
  const isUnderFacts = above.every(
    ({ texts, filled }) => filled * 2 <= line.filled && !texts.some(isHeaderWord),
  );
  if (isUnderFacts && !line.texts.some(looksTyped) && line.index > previous.index + 1) return true;
  const calendars = above.filter(({ texts }) => isCalendarRow(texts));
  const isOverHeader = ({ texts }: Line): boolean =>
    named.filter((column) => texts[column]).length < named.length;
  const hasHeader = above.some(
    ({ texts, filled }) =>
      filled > 1 &&
      texts.some(isHeaderWord) &&
      !texts.some((text) => text.endsWith(':')) &&
      named.every((column) => texts[column]),
  );
  const headsText = !line.texts.slice(0, named.at(-1)).some(looksTyped) && line.filled > 1;
  return calendars.length > 0 && calendars.every(isOverHeader) && !hasHeader && headsText;
}

function isTitle(line: Line, below: Line[], width: number): boolean {
  const next = below.at(0);
  const hasGapBelow = next !== undefined && next.index > line.index + 1;
  if (width === 1) return hasGapBelow && !line.texts.some(isHeaderWord) && next.texts.some(isHeaderWord);
  if (line.filled >= width) return line.texts[0].endsWith(':') && !line.texts[1]?.endsWith(':');
  if (line.filled > 1 && line.texts.some(isHeaderWord) && !line.texts[0].endsWith(':')) return false;
  // A root's name comes again as the parent of the rows below it.
  if (line.filled === 1 && below.filter(({ texts }) => texts.includes(line.texts[0], 1)).length > 1)
    return !line.texts[0];
  if (line.filled === 1 || line.filled < width / 2)
    return !next || !isRepeatedBelow(line, next) || hasGapBelow;
  // Titles over groups of columns leave gaps that the real header fills.
  const fillsGaps =
    line.texts.slice(1, -1).includes('') &&
    next?.filled === width &&
    below.some(({ texts }) => texts.some(looksTyped));
  const headers = below.filter(({ filled, texts }) => filled > line.filled && !texts.some(looksTyped));
  return (
    headers.some(
      (header) => header.texts.some(isHeaderWord) || (header === next && (hasGapBelow || fillsGaps)),
    ) || line.texts[0].endsWith(':')
  );
}

function isHeaderWord(text: string): boolean {
  return text.length < 24 && HEADER_WORDS.some((word) => word.test(wordsOf(text)));
}

function mayBeHeaderWord(text: string): boolean {
  return isHeaderWord(text) || COMMON.test(wordsOf(text));
}

/** A root's name comes again in the rows below it, alone or at the start of a path. */
function isRepeatedBelow(line: Line, below: Line): boolean {
  return line.texts.some((text, column) => {
    const other = below.texts[column] ?? '';
    return text && other.startsWith(text) && /^(?:$|\s*[>/\\|.:])/.test(other.slice(text.length));
  });
}

function isHeader(line: Line, body: Line[], rows: readonly (readonly Cell[])[]): boolean {
  const typed = line.texts.filter((text) => looksTyped(text));
  // "Task" and "Type" are values too, but a header's word does not come again in its column.
  const words = line.texts.filter(
    (text, column) => mayBeHeaderWord(text) && !isLikeValues(text, column, body),
  );
  if (words.length > (typed.length ? 1 : 0)) return true;
  const startsCodes = looksLikeCode(line.texts[0]) && isLikeValues(line.texts[0], 0, body);
  return !startsCodes && looksLikeColumnTitles(line, body, rows);
}

/** Whether a cell comes again below, or is a code of the same form as several there. */
function isLikeValues(text: string, column: number, body: Line[]): boolean {
  const formOf = (code: string): string => code.replace(/\d+/g, '0').replace(/\p{Lu}/gu, 'A');
  const values = body.map(({ texts }) => texts[column] ?? '');
  if (NUMBERED.test(text)) return values.filter((value) => NUMBERED.test(value)).length > values.length / 2;
  if (!looksLikeCode(text))
    return values.filter((value) => value === text).length > Math.max(1, body.length / 10);
  // Years head the columns of a budget, and "ID" or "ISO" those of codes.
  if (looksTyped(text) || /^\D{2,}$/.test(text)) return false;
  return values.some((value) => formOf(value) === formOf(text) && (text.length > 1 || value > text));
}

/** A date above amounts is a column title, but a date above other dates is a value. */
function isDateAmongDates(text: string, column: number, body: Line[]): boolean {
  const isDate = (value: string): boolean => /^\d{4}-\d\d-\d\d/.test(value);
  const values = body.map(({ texts }) => texts[column]).filter(Boolean);
  return isDate(text) && values.filter(isDate).length > values.length / 2;
}

function looksLikeColumnTitles(line: Line, body: Line[], rows: readonly (readonly Cell[])[]): boolean {
  const typed = line.texts.filter((text) => looksTyped(text));
  const headsTypedColumn = line.texts.some((text, column) => {
    const values = body.map(({ texts }) => texts[column]).filter(Boolean);
    return (
      text && !looksTyped(text) && values.length && values.filter(looksTyped).length > values.length * 0.8
    );
  });
  if (headsTypedColumn) return true;
  // Years and days head the columns of a budget.
  const periods =
    typed.every((text) => /^(?:19|20)\d\d(?:-|$)/.test(text)) &&
    !line.texts.some((text, column) => isDateAmongDates(text, column, body));
  if (typed.length)
    return periods && (typed.length > 1 || line.texts.some(isHeaderWord)) && !looksTyped(line.texts[0]);
  if (!body.length) return true;
  const startsOutline =
    line.filled === 1 && (!body[0].texts[0] || /^\s/.test(String(rows[body[0].index][0])));
  const isParent = line.filled === 1 && body.some(({ texts }) => texts.includes(line.texts.find(Boolean)!));
  const recurs = isParent || line.texts.some((text, column) => text && isLikeValues(text, column, body));
  return !(
    startsOutline ||
    recurs ||
    isRepeatedBelow(line, body[0]) ||
    line.texts.some((text) => text.includes('://'))
  );
}
