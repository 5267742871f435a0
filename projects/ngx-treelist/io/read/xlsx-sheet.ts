import { ProblemLog } from '../errors';
import { checkLimit, type ImportLimits } from '../limits';
import type { Cell, NumberStyle, ReadSheet } from './tree-file';
import { styledNumber, type CellStyle } from './xlsx-styles';
import { RichText, unescapeXml, type Attributes, type XmlHandler } from './xml';
import { damaged } from './zip';

export interface Workbook {
  readonly strings: readonly string[];
  readonly styles: readonly CellStyle[];
  readonly from1904: boolean;
  readonly limits: ImportLimits;
  /** What the sheets read so far have used of the limits. */
  readonly used: { rows: number; cells: number };
}

const EMPTY_ROW: readonly Cell[] = [];

/** Collects a worksheet's cells as its XML streams by. */
export class SheetReader implements XmlHandler {
  private readonly rows: (readonly Cell[])[] = [];
  private readonly depths: number[] = [];
  private readonly indents = new Map<number, number[]>();
  private readonly numberStyles = new Map<number, NumberStyle>();
  private readonly problems = new ProblemLog();
  private readonly inline = new RichText();
  private row: Cell[] = [];
  private rowIndex = -1;
  private depth = 0;
  private column = -1;
  private cell: Attributes = {};
  private value = '';
  private hasFormula = false;

  constructor(private readonly workbook: Workbook) {}

  toSheet(name: string, hidden: boolean): ReadSheet {
    const { rows, depths, indents, numberStyles, problems } = this;
    this.workbook.used.rows += Math.max(0, rows.length - 1);
    return { name, hidden, rows, depths, indents, numberStyles, problems };
  }

  open(name: string, attributes: () => Attributes): void {
    if (name === 'c') {
      this.cell = attributes();
      this.column = this.cell['r'] ? columnOf(this.cell['r']) : this.column + 1;
      this.value = '';
      this.hasFormula = false;
    } else if (name === 'row') {
      const { r, outlineLevel } = attributes();
      this.rowIndex = r ? Number(r) - 1 : this.rowIndex + 1;
      if (!Number.isInteger(this.rowIndex) || this.rowIndex < 0) throw damaged('Bad row number');
      this.depth = Number(outlineLevel) || 0;
      this.row = this.rows[this.rowIndex]?.slice() ?? [];
      this.column = -1;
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
    const style = this.workbook.styles[Number(this.cell['s'] ?? 0)] as CellStyle | undefined;
    const value = this.cellValue(style);
    if (value === '') {
      if (!this.hasFormula || this.cell['t'] === 'str') return;
      const message = 'A formula has no saved result. Open the workbook in a spreadsheet and save it.';
      return this.problems.add('no-formula-result', message, {
        row: this.rowIndex + 1,
        column: this.column + 1,
      });
    }
    checkLimit(this.workbook.limits, 'columns', this.column + 1);
    this.row[this.column] = value;
    if (style?.number && typeof value === 'number') this.numberStyles.set(this.column, style.number);
    if (style?.indent) {
      if (!this.indents.has(this.column)) this.indents.set(this.column, []);
      this.indents.get(this.column)![this.rowIndex] = style.indent;
    }
  }

  private cellValue(style: CellStyle | undefined): Cell {
    const type = this.cell['t'] ?? 'n';
    if (type === 'inlineStr') return this.inline.take();
    if (this.value === '') return '';
    if (type === 'b') return this.value === '1' || this.value === 'true';
    if (type === 's') {
      const text = this.workbook.strings[Number(this.value)];
      if (text === undefined) throw damaged('No such shared string');
      return text;
    }
    const number = type === 'n' ? Number(this.value) : NaN;
    return Number.isFinite(number)
      ? styledNumber(number, style, this.workbook.from1904)
      : unescapeXml(this.value);
  }

  private closeRow(): void {
    if (!this.row.length) return;
    const { limits, used } = this.workbook;
    checkLimit(limits, 'rows', used.rows + this.rowIndex);
    checkLimit(limits, 'cells', (used.cells += this.row.length));
    while (this.rows.length < this.rowIndex) {
      this.rows.push(EMPTY_ROW);
      this.depths.push(0);
    }
    // The copy has no spare capacity, which halves the memory of short rows.
    this.rows[this.rowIndex] = this.row.slice();
    this.depths[this.rowIndex] = this.depth;
  }
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  if (!column) throw damaged('Bad cell reference');
  return column - 1;
}
