import { LEVEL_TITLE } from '../conventions';
import type { Cell } from '../read/tree-file';
import { looksTyped, textOf } from './cells';
import { ID_KEY, keyOf, LEVEL_KEY, NAME_KEY, NUMBERED_LEVEL_KEY, OUTLINE_KEY, PARENT_KEY } from './keys';

const SAMPLE_ROWS = 100;
const HEADER_WORDS = [ID_KEY, NAME_KEY, LEVEL_KEY, NUMBERED_LEVEL_KEY, OUTLINE_KEY, PARENT_KEY, /^path$/];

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
  const counts = lines.map(({ filled }) => filled).sort((a, b) => b - a);
  // Not the very widest: one row with stray delimiters must not make the header look like a title.
  const width = counts[counts.length > 2 && counts[1] > 1 ? 1 : 0];
  const at = lines.findIndex((line, index) => !isTitle(line, lines.slice(index + 1, index + 6), width));
  const start = Math.max(0, at);
  return { index: lines[start].index, isHeader: isHeader(lines[start], lines.slice(start + 1), rows) };
}

/** A row such as `,,kg,[€]` right under the header. */
export function isUnitsRow(row: readonly Cell[]): boolean {
  const texts = Array.from(row, textOf);
  return (
    (!texts[0] || texts[0] === '-') &&
    texts.every((text) => /^(?:|[-%$€£¥]|[([]\D{1,10}[)\]]|EUR|USD|[km]?g|[kcm]?m|h|pcs|days)$/.test(text))
  );
}

/** A row of nothing but a word for "total" and numbers. */
export function isTotalRow(row: readonly Cell[]): boolean {
  const [label = '', ...rest] = Array.from(row, textOf).filter(Boolean);
  return (
    /^(?:(?:grand )?total|sum|summe|gesamt):?$/i.test(label) && rest.length > 0 && rest.every(looksTyped)
  );
}

function isComment({ texts, filled }: Line, next: Line | undefined): boolean {
  if (!/^(?:#|\/\/)/.test(texts[0])) return false;
  // "#,Name" and "# id,name" are headers.
  const fitsBelow = filled > 1 && texts.length === next?.texts.length && !next.texts[0].startsWith('#');
  return !(fitsBelow && (texts[0] === '#' || texts.some(isHeaderWord)));
}

function isTitle(line: Line, below: Line[], width: number): boolean {
  const next = below.at(0);
  const apart = next !== undefined && next.index > line.index + 1;
  if (width === 1) return apart && !line.texts.some(isHeaderWord) && next.texts.some(isHeaderWord);
  if (line.filled >= width) return line.texts[0].endsWith(':') && !line.texts[1]?.endsWith(':');
  if (line.filled > 1 && line.texts.some(isHeaderWord) && !line.texts[0].endsWith(':')) return false;
  if (line.filled === 1 || line.filled < width / 2) return !next || !repeats(line, next) || apart;
  // Titles over groups of columns leave gaps that the real header fills.
  const fillsGaps =
    line.texts.slice(1, -1).includes('') &&
    next?.filled === width &&
    below.some(({ texts }) => texts.some(looksTyped));
  const headers = below.filter(({ filled, texts }) => filled > line.filled && !texts.some(looksTyped));
  return (
    headers.some((header) => header.texts.some(isHeaderWord) || (header === next && (apart || fillsGaps))) ||
    line.texts[0].endsWith(':')
  );
}

function isHeaderWord(text: string): boolean {
  return text.length < 24 && HEADER_WORDS.some((word) => word.test(keyOf(text)));
}

/** A root's name comes again in the rows below it, alone or at the start of a path. */
function repeats(line: Line, below: Line): boolean {
  return line.texts.some((text, column) => {
    const other = below.texts[column] ?? '';
    return text && other.startsWith(text) && /^(?:$|\s*[>/\\|.:])/.test(other.slice(text.length));
  });
}

function isHeader(line: Line, body: Line[], rows: readonly (readonly Cell[])[]): boolean {
  const typed = line.texts.filter((text) => looksTyped(text));
  if (!typed.length && line.texts.some(isHeaderWord)) return true;
  const headsTypedColumn = line.texts.some((text, column) => {
    const values = body.map(({ texts }) => texts[column]).filter(Boolean);
    return (
      text && !looksTyped(text) && values.length && values.filter(looksTyped).length > values.length * 0.8
    );
  });
  if (headsTypedColumn) return true;
  // Years and days head the columns of a budget.
  const periods = typed.every((text) => /^(?:19|20)\d\d(?:-|$)/.test(text));
  if (typed.length)
    return periods && (typed.length > 1 || line.texts.some(isHeaderWord)) && !looksTyped(line.texts[0]);
  if (!body.length) return true;
  const startsOutline =
    line.filled === 1 && (!body[0].texts[0] || /^\s/.test(String(rows[body[0].index][0])));
  return !(startsOutline || repeats(line, body[0]) || line.texts.some((text) => text.includes('://')));
}
