import { TreeFileError } from '../errors';
import { quote } from '../messages';
import { Task, type TaskOptions } from '../task';
import { writeCsv, type CsvOptions } from './csv-writer';
import { takeSnapshot, type ExportSource } from './export-source';
import { writeJson } from './json-writer';
import { checkSheetSize, writeXlsx, type XlsxOptions } from './xlsx-writer';

/** The format to write, and its settings. */
export interface ExportOptions extends TaskOptions, CsvOptions, XlsxOptions {
  /** The type of file to write. */
  readonly format: 'csv' | 'json' | 'xlsx';
}

const FORMATS = {
  csv: { write: writeCsv, type: 'text/csv;charset=utf-8' },
  json: { write: writeJson, type: 'application/json' },
  xlsx: { write: writeXlsx, type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
};

/**
 * Writes the rows as a CSV, JSON or XLSX file that `importTree` reads back as the same tree. Rejects with a
 * `TreeFileError` if the data does not fit the format.
 *
 * @example
 * ```ts
 * const rows = [{ id: 1, parentId: null, name: 'Tools' }];
 * const blob = await exportTree(flatSource({ rows }), { format: 'xlsx' });
 * ```
 */
export async function exportTree<T>(source: ExportSource<T>, options: ExportOptions): Promise<Blob> {
  if (!Object.hasOwn(FORMATS, options.format)) {
    throw new TreeFileError('option', `The format must be csv, json or xlsx, not ${quote(options.format)}.`);
  }
  if (options.format === 'xlsx') checkSheetSize(source.rowCount, source.columns.length);
  const task = new Task(options);
  const { write, type } = FORMATS[options.format];
  const parts: Blob[] = [];
  const emit = (bytes: Uint8Array): void => void parts.push(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  await write(await takeSnapshot(source, task), emit, task, options);
  return task.finish(new Blob(parts, { type }));
}
