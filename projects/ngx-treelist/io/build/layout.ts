import { fileError } from '../errors';
import type { Links } from '../hierarchy/links';
import { excerpt, quote } from '../messages';
import { COLUMN_TYPES, type ColumnReading, type TypeGuesser } from '../values/column-types';
import { hierarchyOnlyColumns, type FileIds } from './ids';
import type { BuildOptions, ImportColumnChoice, ImportHierarchy, ImportColumn } from './imported-tree';
import { uniqueName } from './keys';
import { nameColumn, fallbackNameColumns } from './name-column';
import type { Table, TableColumn } from './table';

export interface OutputColumn extends ImportColumn, ColumnReading {
  /** Absent for the names and codes that come out of a path or of levels. */
  readonly source?: TableColumn;
}

/** Which property of a row is filled from where. */
export interface Layout {
  readonly columns: readonly OutputColumn[];
  /** Absent when rows get numbers as ids. */
  readonly id?: OutputColumn;
  readonly name?: OutputColumn;
  /** The columns that get each node's own part of its path, and its level's code. */
  readonly pathName?: OutputColumn;
  readonly code?: OutputColumn;
  /** The columns that supply a name for records whose `name` column is empty. */
  readonly otherNames: readonly TableColumn[];
  readonly idField: string;
  readonly parentIdField: string;
}

export interface LayoutInput {
  readonly table: Table;
  readonly hierarchy: ImportHierarchy;
  readonly links: Links;
  readonly types: TypeGuesser;
  readonly ids: FileIds | undefined;
}

const TRIMMED_TEXT: ColumnReading = { type: 'text', convert: (text) => text || null };
const INTEGER: ColumnReading = { type: 'number', convert: (text) => Number(text) };

export function buildLayout(input: LayoutInput, options: BuildOptions): Layout {
  const { table, hierarchy, links, types, ids } = input;
  const choices = choicesByColumn(table, options);
  const parent = hierarchy.kind === 'parent' && ids ? table.column(hierarchy.parent) : undefined;
  const hidden = [...hierarchyOnlyColumns(table, hierarchy), parent];
  const hierarchyColumn = 'column' in hierarchy ? table.column(hierarchy.column) : undefined;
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
    else if (source === hierarchyColumn && !type) reading = TRIMMED_TEXT;
    else reading = types.read(source, { type, decimal, dateOrder });
    return { ...reading, source, key: source.key, title: source.title, field: fieldOf(source) };
  });
  const taken = new Set<string>();
  for (const field of [...columns.map((column) => column.field), ...(parent ? [fieldOf(parent)] : [])]) {
    if (!field || uniqueName(field, taken) !== field) {
      throw fileError('option', 'badField', { text: excerpt(field) });
    }
  }

  const id = columns.find(({ source }) => source === ids?.column);
  const add = (wanted: string, title: string): OutputColumn => {
    const field = uniqueName(wanted, taken);
    columns.unshift({ ...TRIMMED_TEXT, key: field, field, title });
    return columns[0];
  };
  const code = links.codes && add('code', 'Code');
  const named = nameColumn(input, columns, hierarchyColumn);
  // A path's names can fill the gaps of a name column, but levels are used up and need a column of their own.
  const pathName = links.names && (named && hierarchy.kind === 'path' ? named : add('name', 'Name'));
  const fallbackNames =
    hierarchy.kind === 'none' || pathName ? [] : fallbackNameColumns(table, columns, named);
  // A JSON record just lacks the property. A table's empty cell stays empty, so the names get a column of their own.
  const needsNameColumn = fallbackNames.length > 0 && !table.sheet.hasJsonKeys;
  const name = needsNameColumn ? add('name', 'Name') : (named ?? pathName ?? id ?? columns[0]);
  const otherNames = needsNameColumn ? [named!.source!, ...fallbackNames] : fallbackNames;

  const idField = id?.field ?? uniqueName(taken.has('id') ? 'rowId' : 'id', taken);
  const parentIdField = parent
    ? fieldOf(parent)
    : uniqueName(taken.has('parentId') ? 'parentRowId' : 'parentId', taken);
  return { columns, id, name, pathName, code, otherNames, idField, parentIdField };
}

function choicesByColumn(table: Table, options: BuildOptions): Map<TableColumn, ImportColumnChoice> {
  const choices = Object.entries(options.columns ?? {});
  for (const choice of [options, ...choices.map(([, value]) => value)] as ImportColumnChoice[]) {
    checkOneOf('type', choice.type, COLUMN_TYPES);
    checkOneOf('decimal', choice.decimal, ['.', ',']);
    checkOneOf('dateOrder', choice.dateOrder, ['dmy', 'mdy', 'ymd']);
  }
  // A choice for a column that this file lacks is ignored, so that one set of choices can serve many files.
  return new Map(
    choices.flatMap(([name, choice]) => {
      const column = table.find(name);
      return column ? [[column, choice] as const] : [];
    }),
  );
}

function checkOneOf(option: string, value: string | undefined, allowed: string[]): void {
  if (value === undefined || allowed.includes(value)) return;
  throw fileError('option', 'badOption', {
    option,
    allowed: allowed.map(quote).join(', '),
    text: excerpt(value),
  });
}
