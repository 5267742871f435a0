import { quote, TreeFileError } from '../errors';
import type { Task } from '../task';
import { textOf } from './cells';
import { COLUMN_TYPES, type ColumnReading, type TypeGuesser } from './column-types';
import type { BuildOptions, ImportColumnChoice, ImportHierarchy, ImportColumn } from './imported-tree';
import { claim, ID_KEY, NAME_KEY } from './keys';
import type { Links } from './links';
import { isPlainInteger } from './numbers';
import type { Table, TableColumn } from './table';

export interface OutputColumn extends ImportColumn, ColumnReading {
  /** Absent for the names that come out of a path. */
  readonly source?: TableColumn;
}

/** Which property of a row is filled from where. */
export interface Layout {
  readonly columns: readonly OutputColumn[];
  /** Absent when rows get numbers as ids. */
  readonly id?: OutputColumn;
  readonly name?: OutputColumn;
  readonly idField: string;
  readonly parentIdField: string;
}

export interface LayoutInput {
  readonly table: Table;
  readonly hierarchy: ImportHierarchy;
  readonly links: Links;
  readonly types: TypeGuesser;
  /** The column whose values can serve as ids, and whether they all are integers. */
  readonly ids: { column: TableColumn; numeric: boolean } | undefined;
}

const TRIMMED_TEXT: ColumnReading = { type: 'text', convert: (cell) => textOf(cell) || null };
const INTEGER: ColumnReading = { type: 'number', convert: (cell) => Number(textOf(cell)) };

export async function findIds(
  table: Table,
  hierarchy: ImportHierarchy,
  links: Links,
  task: Task,
): Promise<LayoutInput['ids']> {
  const column =
    hierarchy.kind === 'parent'
      ? table.column(hierarchy.id)
      : table.columns.find(({ key }) => ID_KEY.test(key));
  if (!column || links.idsAreSound === false || links.parents.length > table.size) return undefined;
  if (usedUp(table, hierarchy).includes(column)) return undefined;
  const seen = new Set<string>();
  // 1 and 1.0 in one column are two ids, which only text keeps apart.
  const suffix = table.size && table.text(0, column).endsWith('.0') ? '.0' : '';
  let [sound, numeric] = [true, true];
  await task.each(table.size, (record) => {
    const text = table.text(record, column);
    const cell = table.cell(record, column);
    const isText = typeof cell === 'string' && table.sheet.depths && (table.sheet.keyed || table.ownLevel);
    numeric &&=
      !isText &&
      !text.startsWith('-0') &&
      text.endsWith(suffix) &&
      isPlainInteger(text.slice(0, text.length - suffix.length));
    return (sound = links.idsAreSound ?? (text !== '' && seen.add(text).size > record));
  });
  return sound ? { column, numeric } : undefined;
}

export function layOut({ table, hierarchy, links, types, ids }: LayoutInput, options: BuildOptions): Layout {
  const choices = choicesByColumn(table, options);
  const parent = hierarchy.kind === 'parent' && ids ? table.column(hierarchy.parent) : undefined;
  const hidden = [...usedUp(table, hierarchy), parent];
  const structural = 'column' in hierarchy ? table.column(hierarchy.column) : undefined;
  const fieldOf = (column: TableColumn): string => choices.get(column)?.field ?? column.key;

  const columns = table.columns.flatMap((source): OutputColumn | [] => {
    const {
      decimal = options.decimal,
      dateOrder = options.dateOrder,
      type,
      skip,
    } = choices.get(source) ?? {};
    if (skip || hidden.includes(source)) return [];
    let reading: ColumnReading;
    // Any other type could make two ids equal.
    if (source === ids?.column) reading = ids.numeric && type !== 'text' ? INTEGER : TRIMMED_TEXT;
    else if (source === structural && !type) reading = TRIMMED_TEXT;
    else reading = types.read(source, { type, decimal, dateOrder });
    return { ...reading, source, key: source.key, title: source.title, field: fieldOf(source) };
  });
  const taken = new Set<string>();
  for (const field of [...columns.map((column) => column.field), ...(parent ? [fieldOf(parent)] : [])]) {
    if (!field || claim(field, taken) !== field) {
      throw new TreeFileError('option', `The field ${quote(field)} is empty, reserved or used twice.`);
    }
  }

  const id = columns.find(({ source }) => source === ids?.column);
  const texts = columns.filter((column) => column.type === 'text');
  let name = texts.find(({ key }) => NAME_KEY.test(key));
  if (hierarchy.kind === 'indent') {
    name = columns.find(({ source }) => source === structural);
  } else if (hierarchy.kind === 'path' && hierarchy.name) {
    name = columns.find(({ source }) => source === table.column(hierarchy.name!));
  } else if (
    links.names &&
    (hierarchy.kind === 'levels' || !name || name === id || name.source === structural)
  ) {
    const field = claim('name', taken);
    columns.unshift((name = { ...TRIMMED_TEXT, key: field, field, title: 'Name' }));
  }
  name ??=
    mostVaried(
      table,
      texts.filter((column) => column !== id && column.source !== structural),
    ) ??
    id ??
    columns[0];

  const idField = id?.field ?? claim(taken.has('id') ? 'rowId' : 'id', taken);
  const parentIdField = parent
    ? fieldOf(parent)
    : claim(taken.has('parentId') ? 'parentRowId' : 'parentId', taken);
  return { columns, id, name, idField, parentIdField };
}

/** Columns that say nothing but the hierarchy. */
function usedUp(table: Table, hierarchy: ImportHierarchy): TableColumn[] {
  if (hierarchy.kind === 'levels') return hierarchy.columns.map((name) => table.column(name));
  return hierarchy.kind === 'level' ? [table.column(hierarchy.column)] : [];
}

function mostVaried(table: Table, columns: OutputColumn[]): OutputColumn | undefined {
  const isVaried = ({ source }: OutputColumn): boolean => {
    const texts = table.sample(source!);
    return new Set(texts).size > texts.length / 2;
  };
  return columns.find(isVaried) ?? columns[0];
}

function choicesByColumn(table: Table, options: BuildOptions): Map<TableColumn, ImportColumnChoice> {
  const choices = Object.entries(options.columns ?? {});
  for (const choice of [options, ...choices.map(([, value]) => value)] as ImportColumnChoice[]) {
    checkOneOf('type', choice.type, COLUMN_TYPES);
    checkOneOf('decimal', choice.decimal, ['.', ',']);
    checkOneOf('dateOrder', choice.dateOrder, ['dmy', 'mdy', 'ymd']);
  }
  // A choice for a column that this file lacks is no fault: one set of choices serves many files.
  return new Map(
    choices.flatMap(([name, choice]) => {
      const column = table.find(name);
      return column ? [[column, choice] as const] : [];
    }),
  );
}

function checkOneOf(option: string, value: string | undefined, allowed: string[]): void {
  if (value === undefined || allowed.includes(value)) return;
  throw new TreeFileError(
    'option',
    `${option} must be one of ${allowed.map(quote).join(', ')}, not ${quote(value)}.`,
  );
}
