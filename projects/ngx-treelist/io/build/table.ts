import { LEVEL_FIELD, LEVEL_TITLE } from '../conventions';
import { ProblemLog, quote, TreeFileError, type ImportProblem } from '../errors';
import type { Cell, ReadSheet } from '../read/tree-file';
import type { Task } from '../task';
import { textOf } from './cells';
import { findStart, isTotalRow, isUnitsRow } from './header';
import { claim, keyOf } from './keys';

export interface TableColumn {
  /** Its place in the sheet. */
  readonly index: number;
  readonly key: string;
  readonly title: string;
}

const SAMPLE_RECORDS = 1000;

/** A sheet's data rows, here called records, under their header. */
export class Table {
  /** The level column of a file that `exportTree` wrote. */
  readonly ownLevel: TableColumn | undefined;

  constructor(
    readonly sheet: ReadSheet,
    readonly headerRow: number,
    readonly columns: readonly TableColumn[],
    /** Each record's index in the sheet. */
    readonly rowIndexes: readonly number[],
    readonly problems: ProblemLog,
  ) {
    this.ownLevel = columns
      .filter(({ key }) => key.replace(/\d+$/, '') === LEVEL_FIELD)
      .at(sheet.depths && !sheet.keyed ? -1 : 0);
  }

  get size(): number {
    return this.rowIndexes.length;
  }

  cell(record: number, column: TableColumn): Cell {
    return this.sheet.rows[this.rowIndexes[record]][column.index];
  }

  text(record: number, column: TableColumn): string {
    return textOf(this.cell(record, column));
  }

  /** The texts of the first records, empty ones too. */
  sample(column: TableColumn): string[] {
    return Array.from({ length: Math.min(this.size, SAMPLE_RECORDS) }, (_, record) =>
      this.text(record, column),
    );
  }

  place(record: number, column?: TableColumn): Pick<ImportProblem, 'row' | 'column'> {
    return { row: this.rowIndexes[record] + (this.sheet.keyed ? 0 : 1), column: column && column.index + 1 };
  }

  find(name: string): TableColumn | undefined {
    const loose = keyOf(name).toLowerCase();
    return (
      this.columns.find(({ key }) => key === name) ??
      this.columns.find(({ key }) => keyOf(key).toLowerCase() === loose)
    );
  }

  column(name: string): TableColumn {
    const column = this.find(String(name));
    if (column) return column;
    const keys = this.columns.map(({ key }) => key).join(', ');
    throw new TreeFileError('option', `There is no column ${quote(name)}. The file has: ${keys}.`);
  }
}

export async function readTable(
  sheet: ReadSheet,
  chosenHeader: number | undefined,
  task: Task,
): Promise<Table> {
  const { rows, keyed } = sheet;
  const { index: start, isHeader } = startOf(sheet, chosenHeader);
  const header = isHeader ? Array.from(rows[start], textOf) : [];
  const headerLine = header.join();
  const problems = new ProblemLog();
  const rowIndexes: number[] = [];
  const used = header.map(Boolean);

  const isOwn = header.includes(LEVEL_TITLE);
  const whyNotData = (index: number, first: number, text: string): string | undefined => {
    const row = rows[index];
    if (index < start) return 'above the table';
    if (row.length === 1 && used.length > 1 && /^(?:#|\/\/)\s/.test(text)) return 'a comment';
    if (isHeader && !isOwn && index === start + 1 && isUnitsRow(row)) return 'in a row of units';
    const isAgain =
      header.length > 1 && text === header[first] && Array.from(row, textOf).join() === headerLine;
    return isAgain ? 'the header again' : undefined;
  };

  await task.each(rows.length, (index) => {
    if (isHeader && index === start) return;
    const row = rows[index];
    const first = row.findIndex((cell) => textOf(cell) !== '');
    if (first < 0 && !keyed) return;
    const text = textOf(row[first]);
    const reason = keyed ? undefined : whyNotData(index, first, text);
    if (reason)
      return problems.add('skipped-row', `${quote(text)} is ${reason} and was left out.`, { row: index + 1 });
    rowIndexes.push(index);
    for (let column = 0; column < row.length; column++) {
      const isExtra = isHeader && column >= header.length;
      if ((used[column] && !isExtra) || textOf(row[column]) === '') continue;
      used[column] = true;
      if (!isExtra) continue;
      const message = `${quote(row[column])} has no header. It was put in a column of its own.`;
      problems.add('extra-cells', message, { row: index + 1, column: column + 1 });
    }
  });

  const last = rowIndexes.at(-1);
  // It stays, because it may be the root that the other rows name.
  if (last && !keyed && !isOwn && isTotalRow(rows[last])) {
    problems.add('total-row', 'The last row looks like a total of the others. It was kept.', {
      row: last + 1,
    });
  }

  const taken = new Set<string>();
  const columns = used.flatMap((isUsed, index) => {
    const title = header[index]?.replace(/\s+/g, ' ') || `Column ${index + 1}`;
    const key = keyed && /^[\w$]+$/.test(title) ? title : keyOf(title) || `column${index + 1}`;
    return isUsed ? { index, title, key: claim(key, taken) } : [];
  });
  return new Table(sheet, isHeader ? start + 1 : 0, columns, rowIndexes, problems);
}

function startOf(sheet: ReadSheet, chosen: number | undefined): { index: number; isHeader: boolean } {
  if (sheet.keyed) return { index: 0, isHeader: true };
  if (chosen === undefined) return findStart(sheet.rows);
  if (!Number.isInteger(chosen) || chosen < 0 || chosen > sheet.rows.length) {
    throw new TreeFileError('option', `headerRow must be from 0 (no header) to ${sheet.rows.length}.`);
  }
  return { index: Math.max(0, chosen - 1), isHeader: chosen > 0 };
}
