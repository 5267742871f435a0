import type { Task } from '../task';
import { meansNoValue, parseBoolean } from './cells';
import { parseCalendar } from './dates';
import { isCode, isPlainInteger, parseNumber } from './numbers';
import type { Table, TableColumn } from './table';

/** How a column's values divide between two ways to read them. */
export class Votes {
  onlyFirst = 0;
  onlySecond = 0;
  /** Values that both ways read alike. */
  alike = 0;
  /** Values that both ways read, but differently, and the first record with one. */
  unclear = 0;
  firstUnclear = -1;

  get total(): number {
    return this.alike + this.unclear + Math.max(this.onlyFirst, this.onlySecond);
  }

  add(first: unknown, second: unknown, record: number): void {
    if (second === undefined) this.onlyFirst++;
    else if (first === undefined) this.onlySecond++;
    else if (first === second) this.alike++;
    else if (!this.unclear++) this.firstUnclear = record;
  }
}

const SPREADSHEET_ERROR = /^#[A-Z/0]+[!?]$/;

/** The share of a column that may be stray text without making it a text column. */
export const STRAY_SHARE = 0.1;

/** What a column's cells could be. */
export class ColumnSurvey {
  filled = 0;
  strings = 0;
  /** Found to be text before the end of the column. */
  isText = false;
  /** A point or a comma as the decimal sign. */
  readonly numbers = new Votes();
  readonly units = new Set<string>();
  /** Day first or month first. */
  readonly dates = new Votes();
  readonly dateKinds = new Set<string>();
  allIso = true;
  booleans = 0;
  readonly booleanWords = new Set<string>();
  private strays = 0;

  static async of(table: Table, column: TableColumn, task: Task): Promise<ColumnSurvey> {
    const survey = new ColumnSurvey();
    await task.each(table.size, (record) => {
      const text = table.text(record, column);
      if (text) survey.add(text, typeof table.cell(record, column), record);
      survey.isText ||= survey.strays > Math.max(1, table.size * STRAY_SHARE);
      return !survey.isText;
    });
    return survey;
  }

  private add(text: string, type: string, record: number): void {
    if (type === 'string') this.strings++;
    if (type === 'number' || isPlainInteger(text)) {
      this.numbers.alike++;
    } else if (isCode(text)) {
      this.isText = true;
    } else if (meansNoValue(text) || SPREADSHEET_ERROR.test(text)) {
      return;
    } else if (!this.addBoolean(text) && !this.addDate(text, record) && !this.addNumber(text, record)) {
      this.strays++;
    }
    this.filled++;
  }

  private addBoolean(text: string): boolean {
    if (parseBoolean(text) === undefined) return false;
    this.booleans++;
    this.booleanWords.add(text.toLowerCase());
    return true;
  }

  private addNumber(text: string, record: number): boolean {
    const [point, comma] = [parseNumber(text, '.'), parseNumber(text, ',')];
    const parsed = point ?? comma;
    if (!parsed) return false;
    this.numbers.add(point?.value, comma?.value, record);
    if (parsed.unit) this.units.add(parsed.unit);
    return true;
  }

  private addDate(text: string, record: number): boolean {
    const isIso = /^\d{4}-|^\d\d:\d\d:/.test(text);
    const dayFirst = parseCalendar(text, 'dmy');
    // Nobody writes the month first with points.
    const isDotted = dayFirst && /^\d+\./.test(text);
    const monthFirst = isIso || isDotted ? dayFirst : parseCalendar(text, 'mdy');
    const parsed = dayFirst ?? monthFirst;
    if (!parsed) return false;
    this.dates.add(dayFirst?.iso, monthFirst?.iso, record);
    this.dateKinds.add(parsed.kind);
    this.allIso &&= isIso;
    return true;
  }
}
