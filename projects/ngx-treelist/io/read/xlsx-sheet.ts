import { ProblemLog, fileError, type TreeFileError } from '../errors';
import { checkLimit, type ImportLimits } from '../limits';
import type { Position } from '../messages';
import type { Task } from '../task';
import { cellOf, type NumberFormat } from './number-format';
import type { Cell, ReadSheet } from './tree-file';
import type { CellStyle } from './xlsx-styles';
import { RichText, unescapeXml, type Attributes, type XmlHandler } from './xml';

export interface Workbook {
  readonly strings: readonly string[];
  readonly styles: readonly CellStyle[];
  readonly from1904: boolean;
  readonly limits: ImportLimits;
  /** What the sheets read so far have used of the limits. */
  readonly used: { rows: number; cells: number };
}

/** The left edge of a range of merged cells. */
interface Merge {
  readonly column: number;
  readonly top: number;
  readonly bottom: number;
}

const EMPTY_ROW: Cell[] = [];

/** Collects a worksheet's cells as its XML streams by. */
export class SheetReader implements XmlHandler {
  private readonly rows: Cell[][] = [];
  /** Rows of mostly gaps wait here as column, value, column, value: a few bytes of XML can make them huge. */
  private readonly sparseRows = new Map<number, Cell[]>();
  private readonly depths: number[] = [];
  private readonly indents = new Map<number, number[]>();
  private readonly formats = new Map<number, (NumberFormat | undefined)[]>();
  private readonly merges: Merge[] = [];
  private readonly problems = new ProblemLog();
  private readonly inline = new RichText();
  private readonly position = (): Position => ({ row: this.rowIndex + 1 });
  private summaryBelow = true;
  private mergedCells = 0;
  /** The open row as column, value, column, value. */
  private entries: Cell[] = [];
  private width = 0;
  private rowIndex = -1;
  private depth = 0;
  private column = -1;
  private cell: Attributes = {};
  private value = '';
  private hasFormula = false;

  constructor(private readonly workbook: Workbook) {}

  end(): void {
    this.workbook.used.rows += Math.max(0, this.rows.length - 1);
  }

  async toSheet(name: string, hidden: boolean, task: Task): Promise<ReadSheet> {
    const { rows, depths, indents, formats, problems, summaryBelow, merges } = this;
    const sparse = [...this.sparseRows];
    await task.each(sparse.length, (at) => void this.fillRow(...sparse[at]));
    await task.each(merges.length, (at) => void this.fillMerge(merges[at]));
    return { name, hidden, rows, depths, indents, formats, problems, summaryBelow };
  }

  open(name: string, attributes: () => Attributes): void {
    if (name === 'c') {
      this.cell = attributes();
      this.column = this.cell['r'] ? columnOf(this.cell['r']) : this.column + 1;
      if (this.column < 0) throw this.damagedPartError();
      this.value = '';
      this.hasFormula = false;
    } else if (name === 'row') {
      const { r, outlineLevel } = attributes();
      const index = r ? Number(r) - 1 : this.rowIndex + 1;
      if (!Number.isInteger(index) || index < 0) throw this.damagedPartError();
      this.rowIndex = index;
      this.depth = Number(outlineLevel) || 0;
      this.entries = [];
      this.width = 0;
      this.column = -1;
    } else if (name === 'mergeCell') {
      const [, letters, top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attributes()['ref'] ?? '') ?? [];
      if (+bottom > +top) this.merges.push({ column: columnOf(letters), top: +top - 1, bottom: +bottom - 1 });
    } else if (name === 'outlinePr') {
      this.summaryBelow = !/^(0|false)$/.test(attributes()['summaryBelow'] ?? '');
    } else {
      this.inline.open(name);
    }
  }

  close(name: string, text: string): void {
    if (name === 'v') this.value = text;
    else if (name === 'c') this.closeCell();
    else if (name === 'row') this.closeRow();
    else if (name === 'f') this.hasFormula = true;
    else this.inline.close(name, text);
  }

  private closeCell(): void {
    const { column, rowIndex } = this;
    const style = this.workbook.styles[Number(this.cell['s'] ?? 0)] as CellStyle | undefined;
    const value = this.cellValue(style);
    if (value === '') {
      if (!this.hasFormula || this.cell['t'] === 'str') return;
      const place = { row: rowIndex + 1, column: column + 1 };
      return this.problems.add('no-formula-result', 'noFormulaResult', {}, place);
    }
    checkLimit(this.workbook.limits, 'columns', column + 1, this.position);
    this.entries.push(column, value);
    this.width = Math.max(this.width, column + 1);
    if (style?.format && typeof value === 'number') listOf(this.formats, column)[rowIndex] = style.format;
    if (style?.indent) listOf(this.indents, column)[rowIndex] = style.indent;
  }

  private cellValue(style: CellStyle | undefined): Cell {
    const type = this.cell['t'] ?? 'n';
    if (type === 'inlineStr') return this.inline.take();
    if (this.value === '') return '';
    if (type === 'b') return this.value === '1' || this.value === 'true';
    if (type === 's') {
      const text = this.workbook.strings[Number(this.value)];
      if (text === undefined) throw this.damagedPartError();
      return text;
    }
    const number = type === 'n' ? Number(this.value) : NaN;
    return Number.isFinite(number)
      ? cellOf(number, style?.format, this.workbook.from1904)
      : unescapeXml(this.value);
  }

  private closeRow(): void {
    const { entries, width, rowIndex, sparseRows } = this;
    if (!width) return;
    const { limits, used } = this.workbook;
    checkLimit(limits, 'rows', used.rows + rowIndex, this.position);
    checkLimit(limits, 'cells', (used.cells += width), this.position);
    while (this.rows.length <= rowIndex) {
      this.rows.push(EMPTY_ROW);
      this.depths.push(0);
    }
    this.depths[rowIndex] = this.depth;
    if (width < 32 + entries.length * 2) this.fillRow(rowIndex, entries);
    else sparseRows.set(rowIndex, entries.concat(sparseRows.get(rowIndex) ?? []));
  }

  private fillRow(index: number, entries: readonly Cell[]): void {
    const row = this.rows[index].slice();
    for (let at = 0; at < entries.length; at += 2) row[entries[at] as number] = entries[at + 1];
    // The copy has no spare capacity, which halves the memory of short rows.
    this.rows[index] = row.slice();
  }

  /** A merged value holds for each of its rows. It is not spread sideways, where it is a title or a note. */
  private fillMerge({ column, top, bottom }: Merge): void {
    const value = this.rows[top]?.[column];
    const formats = this.formats.get(column);
    const { limits } = this.workbook;
    for (let index = top + 1; value !== undefined && index <= bottom && index < this.rows.length; index++) {
      const row = this.rows[index];
      // Counting each step bounds the work on a file whose ranges overlap.
      checkLimit(limits, 'cells', (this.mergedCells += 1 + Math.max(0, column - row.length)));
      if (row === EMPTY_ROW) continue;
      row[column] = value;
      if (formats) formats[index] = formats[top];
    }
  }

  private damagedPartError(): TreeFileError {
    return fileError('unreadable', 'damagedCell', this.position());
  }
}

function listOf<T>(lists: Map<number, T[]>, column: number): T[] {
  return lists.get(column) ?? lists.set(column, []).get(column)!;
}

/** From 0; -1 if the reference has no letters. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}
