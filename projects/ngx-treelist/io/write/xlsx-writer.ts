import { LEVEL_TITLE, MS_PER_DAY, UNIX_EPOCH_DAY } from '../conventions';
import { TreeFileError } from '../errors';
import { quote } from '../messages';
import { loadFflate } from '../libraries';
import type { Task } from '../task';
import { cellValue, type CalendarValue, type CellValue } from './cell-value';
import { titleOf, treeColumnOf, type ExportColumn, type Snapshot } from './export-source';
import { escapeWorkbookText } from './markup';
import { TextSink } from './text-sink';
import { packageParts, rootTag, SHEET_PATH, STYLES_PATH } from './xlsx-parts';
import { BUILT_IN, HEADER_STYLE, StyleTable } from './xlsx-styles';

/** How to write a workbook. */
export interface XlsxOptions {
  /**
   * The name of the worksheet in an XLSX file. It is cut to 31 characters, and those that Excel forbids become
   * spaces.
   */
  readonly sheetName?: string;
  /**
   * Whether a CSV or XLSX file has the "Tree level" column, from which an import restores the tree. True by
   * default.
   */
  readonly levelColumn?: boolean;
}

const MAX_SHEET_ROWS = 1_048_576;
const MAX_SHEET_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;
const MAX_OUTLINE_LEVEL = 7;
const PIXELS_PER_CHAR = 7;

export function checkSheetSize(rows: number, columns: number): void {
  // One row is the header, and one column the level.
  const [count, limit, unit] =
    rows >= MAX_SHEET_ROWS ? [rows, MAX_SHEET_ROWS - 1, 'rows'] : [columns, MAX_SHEET_COLUMNS - 1, 'columns'];
  if (count <= limit) return;
  throw new TreeFileError(
    'limit',
    `A sheet holds ${limit.toLocaleString('en')} ${unit}, and this export has ${count.toLocaleString('en')}. ` +
      `Export fewer ${unit}, or choose CSV or JSON.`,
  );
}

export async function writeXlsx<T>(
  snapshot: Snapshot<T>,
  emit: (bytes: Uint8Array) => void,
  task: Task,
  { sheetName = '', levelColumn = true }: XlsxOptions,
): Promise<void> {
  checkSheetSize(snapshot.items.length, snapshot.columns.length);
  const { Zip, ZipDeflate } = await loadFflate();
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    emit(bytes);
  });
  const openPart = (path: string): TextSink => {
    const entry = new ZipDeflate(path, { level: 2 });
    zip.add(entry);
    return new TextSink((bytes, last) => entry.push(bytes, last));
  };
  const styles = new StyleTable();
  for (const [path, xml] of Object.entries(packageParts(sheetName))) openPart(path).end(xml);
  await writeSheet(snapshot, levelColumn, styles, openPart(SHEET_PATH), task);
  openPart(STYLES_PATH).end(styles.toXml());
  zip.end();
}

async function writeSheet<T>(
  snapshot: Snapshot<T>,
  levelColumn: boolean,
  styles: StyleTable,
  sink: TextSink,
  task: Task,
): Promise<void> {
  const { items, depths, columns } = snapshot;
  const titles = [...columns.map(titleOf), ...(levelColumn ? [LEVEL_TITLE] : [])];
  const letters = titles.map((_, index) => columnLetters(index));
  const formats = columns.map((column) => styles.numberFormat(column));
  const treeColumn = treeColumnOf(columns);

  const cellXml = (value: CellValue, column: number, row: number, indent: number): string => {
    if (value === null) return '';
    const start = (format: number): string => {
      const style = row === 1 ? HEADER_STYLE : styles.style(format, indent);
      return `<c r="${letters[column]}${row}"${style ? ` s="${style}"` : ''}`;
    };
    if (typeof value === 'number') return `${start(formats[column] ?? BUILT_IN.general)}><v>${value}</v></c>`;
    if (typeof value === 'boolean') return `${start(BUILT_IN.general)} t="b"><v>${Number(value)}</v></c>`;
    if (typeof value === 'object') {
      const day = dayNumber(value);
      if (day === undefined) return cellXml(value.iso, column, row, indent);
      return `${start(BUILT_IN[value.kind])}><v>${day}</v></c>`;
    }
    if (value.length > MAX_CELL_LENGTH) {
      const place = `Row ${row}, column ${quote(titles[column])}`;
      throw new TreeFileError(
        'limit',
        `${place} has more than a cell's 32,767 characters. Choose CSV or JSON.`,
      );
    }
    // The text format keeps "=1+1" from becoming a formula even when the cell is edited.
    const space = /^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : '';
    return `${start(BUILT_IN.text)} t="inlineStr"><is><t${space}>${escapeWorkbookText(value)}</t></is></c>`;
  };

  sink.write(sheetStart(snapshot, `${letters.at(-1)}${items.length + 1}`));
  sink.write(`<row r="1">${titles.map((title, column) => cellXml(title, column, 1, 0)).join('')}</row>`);
  await task.each(items.length, (index) => {
    const [row, depth] = [index + 2, depths[index]];
    let xml = `<row r="${row}"${depth ? ` outlineLevel="${Math.min(depth, MAX_OUTLINE_LEVEL)}"` : ''}>`;
    columns.forEach((column, at) => {
      xml += cellXml(cellValue(column, items[index]), at, row, at === treeColumn ? depth : 0);
    });
    sink.write(`${xml}${levelColumn ? cellXml(depth + 1, columns.length, row, 0) : ''}</row>`);
  });
  sink.end('</sheetData></worksheet>');
}

function sheetStart<T>({ columns, items, maxDepth }: Snapshot<T>, lastCell: string): string {
  const widths = columns.map(
    (column, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${widthOf(column, items)}" customWidth="1"/>`,
  );
  return (
    `${rootTag('worksheet')}<sheetPr><outlinePr summaryBelow="0"/></sheetPr><dimension ref="A1:${lastCell}"/>` +
    '<sheetViews><sheetView workbookViewId="0">' +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${Math.min(maxDepth, MAX_OUTLINE_LEVEL)}"/>` +
    `<cols>${widths.join('')}</cols><sheetData>`
  );
}

/** In characters: the column's own width, or enough for its first rows. */
function widthOf<T>(column: ExportColumn<T>, items: readonly T[]): number {
  if (column.width && column.width > 0) return Math.min(255, Math.ceil(column.width / PIXELS_PER_CHAR));
  const lengths = items.slice(0, 200).map((item) => {
    const value = cellValue(column, item) ?? '';
    return (typeof value === 'object' ? value.iso : String(value)).length;
  });
  return Math.min(60, Math.max(titleOf(column).length, ...lengths) + 6);
}

/** Undefined before March 1900, where spreadsheets have no dates or disagree on them. */
function dayNumber({ kind, iso }: CalendarValue): number | undefined {
  if (kind === 'time') return Date.parse(`1970-01-01T${iso}Z`) / MS_PER_DAY;
  if (iso < '1900-03') return undefined;
  return Date.parse(kind === 'date' ? iso : `${iso}Z`) / MS_PER_DAY + UNIX_EPOCH_DAY;
}

function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
