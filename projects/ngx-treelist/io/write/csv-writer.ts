import { guardFormula } from 'ngx-treelist/core';
import { LEVEL_TITLE } from '../conventions';
import { TreeFileError } from '../errors';
import { quote } from '../messages';
import { loadPapa } from '../libraries';
import type { Task } from '../task';
import { cellValue, type CellValue } from './cell-value';
import { titleOf, type Snapshot } from './export-source';
import { TextSink } from './text-sink';

/** How to write CSV. */
export interface CsvOptions {
  /**
   * The character between the cells of a CSV file. By default it is a comma, or a semicolon when `decimal` is
   * a comma.
   */
  readonly delimiter?: ',' | ';' | '\t' | '|';
  /** The decimal sign of the numbers in a CSV file. By default it is a point. */
  readonly decimal?: '.' | ',';
  /** Whether a CSV file starts with a byte-order mark, which Excel needs to read UTF-8. True by default. */
  readonly bom?: boolean;
  /**
   * Whether a CSV or XLSX file has the "Tree level" column, from which an import restores the tree. True by
   * default.
   */
  readonly levelColumn?: boolean;
}

const ROWS_PER_BATCH = 100;

export async function writeCsv<T>(
  { items, depths, columns }: Snapshot<T>,
  emit: (bytes: Uint8Array) => void,
  task: Task,
  { decimal = '.', delimiter = decimal === ',' ? ';' : ',', bom = true, levelColumn = true }: CsvOptions,
): Promise<void> {
  if (!/^[,;\t|]$/.test(delimiter)) {
    throw new TreeFileError('option', `The delimiter must be , ; | or a tab, not ${quote(delimiter)}.`);
  }
  const papa = await loadPapa();
  const sink = new TextSink(emit);
  // A spreadsheet may split at another delimiter than ours, and find a formula behind it.
  const quotes = (cell: string): boolean => /[;\t]|,\D/.test(cell);
  let batch: string[][] = [];
  const add = (level: string, cells: string[]): void =>
    void batch.push(levelColumn ? [level, ...cells] : cells);
  const flush = (): void => {
    if (batch.length) sink.write(`${papa.unparse(batch, { delimiter, quotes })}\r\n`);
    batch = [];
  };

  if (bom) sink.write('\uFEFF');
  add(
    LEVEL_TITLE,
    columns.map((column) => guardFormula(titleOf(column))),
  );
  await task.each(items.length, (index) => {
    add(
      String(depths[index] + 1),
      columns.map((column) => csvText(cellValue(column, items[index]), decimal)),
    );
    if (batch.length === ROWS_PER_BATCH) flush();
  });
  flush();
  sink.end();
}

function csvText(value: CellValue, decimal: string): string {
  if (value === null) return '';
  if (typeof value === 'string') return guardFormula(value);
  if (typeof value === 'number') return String(value).replace('.', decimal);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  // Spreadsheets recognise a date and time only with a space between them.
  return value.iso.replace('T', ' ');
}
