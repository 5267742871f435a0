import { type SchematicContext, strings } from '@angular-devkit/schematics';
import type { BuildOptions, ImportColumn, ImportedTree, TreeFile } from 'ngx-treelist/io';
import { openAsBlob, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { optionError } from '../option-error';
import type { Field } from '../fields/field';
import { type DataShape, LINKS, type RowPlan, type SampleRow } from './list-plan';

export interface FileOptions extends Pick<BuildOptions, 'sheet' | 'headerRow' | 'dateOrder' | 'decimal'> {
  readonly dataShape?: DataShape;
}

type Logger = SchematicContext['logger'];

const SAMPLE_ROWS = 50;
const PROBLEMS_SHOWN = 5;

/** Takes the fields, the hierarchy and the first rows from a CSV, XLSX or JSON file. */
export async function rowsFromFile(path: string, options: FileOptions, logger: Logger): Promise<RowPlan> {
  const { format, tree } = await read(path, options);
  const { columns, idField, parentIdField, rows } = tree;
  if (!columns.length) throw optionError('from', `${path} has no columns.`);
  if (!rows.length) throw optionError('from', `${path} has no rows to tell the fields' types from.`);
  report(tree, logger);

  const idType = typeof rows[0][idField] === 'string' ? 'string' : 'number';
  const labelColumn = columns.find(({ expandable }) => expandable) ?? columns[0];
  const fields = [labelColumn, ...columns.filter((column) => column !== labelColumn)].map((column) =>
    fieldOf(column, column.field === idField ? idType === 'string' : column === labelColumn),
  );
  const shape = options.dataShape ?? shapeOf(format, tree);
  let linkField = shape === 'flat' ? parentIdField : LINKS[shape].field;
  while (fields.some(({ name }) => name === linkField)) linkField = `tree${strings.capitalize(linkField)}`;
  const samples = rows.map((row) => ({
    id: row[idField] as SampleRow['id'],
    parentId: row[parentIdField] as SampleRow['parentId'],
    values: Object.fromEntries(fields.map(({ name }) => [name, row[name]])),
  }));
  return { fields, label: fields[0], idField, idType, shape, linkField, samples };
}

async function read(
  path: string,
  { sheet, headerRow, dateOrder, decimal }: FileOptions,
): Promise<{ format: TreeFile['format']; tree: ImportedTree }> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw optionError('from', `there is no file ${resolve(path)}.`);
  }
  const { buildTree, readTreeFile, TreeFileError } = await import('ngx-treelist/io');
  try {
    const file = await readTreeFile(await openAsBlob(path));
    const tree = await buildTree(file, { sheet, headerRow, dateOrder, decimal, preview: SAMPLE_ROWS });
    return { format: file.format, tree };
  } catch (error) {
    const message = printable((error as Error).message);
    const isOption = error instanceof TreeFileError && error.code === 'option';
    const option = message.includes('headerRow') ? 'header-row' : 'sheet';
    throw optionError(isOption ? option : 'from', `${path}: ${message}`);
  }
}

function fieldOf({ field, title, type, format }: ImportColumn, isRequired: boolean): Field {
  const rules = isRequired ? { required: true as const } : {};
  if (format?.currency) return { name: field, title, type, rules, format: { currency: format.currency } };
  // A currency column needs a currency, which a file does not always name.
  return { name: field, title, type: type === 'currency' ? 'number' : type, rules };
}

function shapeOf(format: TreeFile['format'], { hierarchy }: ImportedTree): DataShape {
  if (hierarchy.kind === 'nesting' && format === 'json') return 'nested';
  return hierarchy.kind === 'path' ? 'path' : 'flat';
}

function report(
  { rows, rowCount, hierarchy, columns, problems, problemCount }: ImportedTree,
  logger: Logger,
): void {
  const warn = (text: string): void => logger.warn(printable(text));
  logger.info(`${rows.length} of the file's ${rowCount} rows are copied into the source as sample rows.`);
  if (hierarchy.kind === 'none')
    warn('No hierarchy was found in the file, so every row is at the top level.');
  for (const { title, needs } of columns) {
    if (needs)
      warn(`The column "${title}" stays text until --${strings.dasherize(needs)} says how to read it.`);
  }
  const others = problems.filter(({ code }) => !code.startsWith('ambiguous-'));
  for (const { row, message } of others.slice(0, PROBLEMS_SHOWN))
    warn(row ? `Row ${row}: ${message}` : message);
  if (others.length > PROBLEMS_SHOWN) warn(`The file has ${problemCount} problems in all.`);
}

/** Removes control characters, so that text from a file cannot send commands to the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
