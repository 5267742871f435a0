import { refusal } from '../errors';
import type { Links } from '../hierarchy/links';
import { excerpt, quote } from '../messages';
import { COLUMN_TYPES, type ColumnReading, type TypeGuesser } from '../values/column-types';
import { usedUp, type FileIds } from './ids';
import type { BuildOptions, ImportColumnChoice, ImportHierarchy, ImportColumn } from './imported-tree';
import { claim } from './keys';
import { nameColumn, standInColumns } from './name-column';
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
  /** Take each node's own part of its path, and its level's code. */
  readonly pathName?: OutputColumn;
  readonly code?: OutputColumn;
  /** Name the records that have nothing in `name`. */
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

export function layOut(input: LayoutInput, options: BuildOptions): Layout {
  const { table, hierarchy, links, types, ids } = input;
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
      throw refusal('option', 'badField', { text: excerpt(field) });
    }
  }

  const id = columns.find(({ source }) => source === ids?.column);
  const add = (wanted: string, title: string): OutputColumn => {
    const field = claim(wanted, taken);
    columns.unshift({ ...TRIMMED_TEXT, key: field, field, title });
    return columns[0];
  };
  const code = links.codes && add('code', 'Code');
  const named = nameColumn(input, columns, structural);
  // A path's names can fill the gaps of a name column, but levels are used up and need a column of their own.
  const pathName = links.names && (named && hierarchy.kind === 'path' ? named : add('name', 'Name'));
  const standIns = hierarchy.kind === 'none' || pathName ? [] : standInColumns(table, columns, named);
  // A JSON record just lacks the property. A table's empty cell stays empty, so the names get a column of their own.
  const isJoined = standIns.length > 0 && !table.sheet.keyed;
  const name = isJoined ? add('name', 'Name') : (named ?? pathName ?? id ?? columns[0]);
  const otherNames = isJoined ? [named!.source!, ...standIns] : standIns;

  const idField = id?.field ?? claim(taken.has('id') ? 'rowId' : 'id', taken);
  const parentIdField = parent
    ? fieldOf(parent)
    : claim(taken.has('parentId') ? 'parentRowId' : 'parentId', taken);
  return { columns, id, name, pathName, code, otherNames, idField, parentIdField };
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
  throw refusal('option', 'badOption', {
    option,
    allowed: allowed.map(quote).join(', '),
    text: excerpt(value),
  });
}
