import { LEVEL_FIELD } from '../conventions';
import { fileError, type ProblemLog, type ProblemPlace } from '../errors';
import { excerpt } from '../messages';
import { shownText, type NumberFormat } from '../read/number-format';
import type { Cell, ReadSheet } from '../read/tree-file';
import { textOf } from '../values/cells';
import { keyOf } from './keys';

export interface TableColumn {
  /** Its place in the sheet. */
  readonly index: number;
  readonly key: string;
  readonly title: string;
  /** The header as `wordsOf` writes it; empty without one. */
  readonly words: string;
}

const SAMPLE_BLOCKS = 10;
const BLOCK_RECORDS = 200;

/** A sheet's data rows, here called records, under their header. */
export class Table {
  /** The level column of a file that `exportTree` wrote. */
  readonly exportedLevelColumn: TableColumn | undefined;
  /** All records of a short table, or evenly spaced blocks of consecutive records of a long one. */
  readonly sampleRecords: readonly number[];

  constructor(
    readonly sheet: ReadSheet,
    readonly headerRow: number,
    readonly columns: readonly TableColumn[],
    /** Each record's index in the sheet. */
    readonly rowIndexes: readonly number[],
    readonly problems: ProblemLog,
  ) {
    this.exportedLevelColumn = columns
      .filter(({ key }) => key.replace(/\d+$/, '') === LEVEL_FIELD)
      .at(sheet.depths && !sheet.hasJsonKeys ? -1 : 0);
    const length = Math.min(this.size, SAMPLE_BLOCKS * BLOCK_RECORDS);
    const gap = Math.floor((this.size - length) / (SAMPLE_BLOCKS - 1));
    this.sampleRecords = Array.from({ length }, (_, at) => at + Math.floor(at / BLOCK_RECORDS) * gap);
  }

  get size(): number {
    return this.rowIndexes.length;
  }

  cell(record: number, column: TableColumn): Cell {
    return this.sheet.rows[this.rowIndexes[record]][column.index];
  }

  format(record: number, column: TableColumn): NumberFormat | undefined {
    return this.sheet.formats?.get(column.index)?.[this.rowIndexes[record]];
  }

  /** A cell without the spaces around it, and a workbook's number with the digits that it shows. */
  text(record: number, column: TableColumn): string {
    const cell = this.cell(record, column);
    const format = typeof cell === 'number' && this.format(record, column);
    return format ? shownText(cell as number, format) : textOf(cell);
  }

  /** The texts of the sample's records, empty ones too. */
  sample(column: TableColumn): string[] {
    return this.sampleRecords.map((record) => this.text(record, column));
  }

  place(record: number, column?: TableColumn): ProblemPlace {
    return {
      row: this.rowIndexes[record] + (this.sheet.hasJsonKeys ? 0 : 1),
      column: column && column.index + 1,
    };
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
    const names = this.columns.map(({ key }) => key).join(', ');
    throw fileError('option', 'noSuchColumn', { text: excerpt(name), names });
  }
}
