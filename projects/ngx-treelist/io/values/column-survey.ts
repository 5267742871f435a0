import type { Table, TableColumn } from '../build/table';
import type { Task } from '../task';
import { parseBoolean } from './booleans';
import { meansNoValue } from './cells';
import { parseCalendar } from './dates';
import { NumberForms } from './number-forms';
import { isCode, isPlainInteger, parseNumber } from './numbers';
import { YearFirstSigns } from './year-first';

/** How a column's values divide between two ways to read them. */
export class Votes {
  onlyFirst = 0;
  onlySecond = 0;
  /** Values that both ways read alike. */
  alike = 0;
  /** Values that both ways read, but differently, and the first record with one. */
  ambiguous = 0;
  firstAmbiguous = -1;

  get total(): number {
    return this.alike + this.ambiguous + Math.max(this.onlyFirst, this.onlySecond);
  }

  add(first: unknown, second: unknown, record: number): void {
    if (second === undefined) this.onlyFirst++;
    else if (first === undefined) this.onlySecond++;
    else if (first === second) this.alike++;
    else if (!this.ambiguous++) this.firstAmbiguous = record;
  }

  majority<const T>(first: T, second: T): T | undefined {
    return this.onlyFirst === this.onlySecond ? undefined : this.onlyFirst > this.onlySecond ? first : second;
  }
}

const SPREADSHEET_ERROR = /^#[A-Z/0]+[!?]$/;
/** A list such as `2,3,4`, an outline number such as `1.2.3`, or more hours than a clock has. */
const NOT_AN_AMOUNT =
  /^\d+(?:[,;] ?\d+){2,}$|^\d+; ?\d+$|^\d+(?:\.\d+){2,}$|^(?:2[4-9]|[3-9]\d|\d{3,}):[0-5]\d(?::[0-5]\d)?$/;

/** The share of a column that may be stray text without making it a text column. */
const MAX_STRAY_SHARE = 0.1;

/** What a column's cells could be. */
export class ColumnSurvey {
  filled = 0;
  strings = 0;
  strays = 0;
  /** Found to be text before the end of the column. */
  isText = false;
  /** A point or a comma as the decimal sign. */
  readonly numbers = new Votes();
  readonly forms = new NumberForms();
  /** `%` and currency codes; empty for a currency that is not known. */
  readonly units = new Set<string>();
  /** The numbers other than zero that have no unit. */
  bareNumbers = 0;
  /** Day first or month first. */
  readonly dates = new Votes();
  readonly yearFirst = new YearFirstSigns();
  readonly dateKinds = new Set<string>();
  allIso = true;
  booleans = 0;
  readonly booleanWords = new Set<string>();
  /** The number of stray values which show that the column holds codes, unless it holds dates. */
  codeStrays = 0;

  static async of(table: Table, column: TableColumn, task: Task): Promise<ColumnSurvey> {
    const survey = new ColumnSurvey();
    await task.each(table.size, (record) => {
      const [cell, text] = [table.cell(record, column), table.text(record, column)];
      if (typeof cell === 'number') survey.addStored(cell, text, table.format(record, column));
      else if (text) survey.add(text, typeof cell, record);
      survey.isText ||= survey.strays > Math.max(1, table.size * MAX_STRAY_SHARE);
      return !survey.isText;
    });
    return survey;
  }

  /** Whether so many values of one type make it the column's type. */
  fits(count: number): boolean {
    // One stray value is forgiven in a short column too.
    const allowed = Math.max(this.filled * MAX_STRAY_SHARE, count >= 4 ? 1 : 0);
    return !this.isText && count > 0 && this.filled - count <= allowed;
  }

  /** A number that the file stores as one. */
  private addStored(value: number, shown: string, format: ReturnType<Table['format']>): void {
    this.filled++;
    this.numbers.alike++;
    if (format?.kind === 'percent') this.units.add('%');
    else if (format?.kind === 'currency') this.units.add(format.currency);
    else if (format?.kind === 'duration' || (format && isCode(shown))) this.isText = true;
    else if (value) this.bareNumbers++;
    if (!Number.isInteger(value) || format?.kind === 'fixed') this.forms.addStored(shown);
  }

  private add(text: string, type: string, record: number): void {
    if (type === 'string') this.strings++;
    if (isPlainInteger(text)) {
      this.numbers.alike++;
      if (text !== '0') this.bareNumbers++;
    } else if (isCode(text)) {
      this.isText = true;
    } else if (meansNoValue(text) || SPREADSHEET_ERROR.test(text)) {
      return;
    } else if (!this.addBoolean(text) && !this.addDate(text, record) && !this.addNumber(text, record)) {
      this.strays++;
      if (NOT_AN_AMOUNT.test(text)) this.codeStrays++;
    }
    this.filled++;
  }

  private addBoolean(text: string): boolean {
    if (parseBoolean(text) === undefined) return false;
    this.booleans++;
    this.booleanWords.add(text);
    return true;
  }

  private addNumber(text: string, record: number): boolean {
    const [point, comma] = [parseNumber(text, '.'), parseNumber(text, ',')];
    const parsed = point ?? comma;
    if (!parsed) return false;
    this.isText ||= Boolean(parsed.isRounded);
    this.numbers.add(point?.value, comma?.value, record);
    this.forms.add(text, Boolean(point && comma && point.value !== comma.value));
    if (parsed.unit) this.units.add(parsed.unit);
    else if (parsed.value) this.bareNumbers++;
    return true;
  }

  private addDate(text: string, record: number): boolean {
    const isIso = /^\d{4}-|^\d\d:\d\d:/.test(text);
    const dayFirst = parseCalendar(text, 'dmy');
    // Nobody writes the month first with points.
    const isDotted = dayFirst && /^\d+\./.test(text);
    const monthFirst = isIso || isDotted ? dayFirst : parseCalendar(text, 'mdy');
    const parsed = dayFirst ?? monthFirst;
    this.yearFirst.add(text, Boolean(parsed), record);
    if (!parsed) return false;
    this.dates.add(dayFirst?.iso, monthFirst?.iso, record);
    this.dateKinds.add(parsed.kind);
    this.allIso &&= isIso;
    return true;
  }
}
