import { isoOfDayNumber } from '../conventions';
import { quote, type ProblemLog } from '../errors';
import type { Cell, ReadFile } from '../read/tree-file';
import { meansNoValue, parseBoolean, textOf } from './cells';
import { STRAY_SHARE, type ColumnSurvey, type Votes } from './column-survey';
import { parseCalendar } from './dates';
import type { ImportColumnChoice, DateOrder, Decimal, ImportColumn, ImportColumnType } from './imported-tree';
import { parseNumber } from './numbers';
import type { Table, TableColumn } from './table';

type Value = Exclude<Cell, undefined>;

export interface ColumnReading extends Pick<ImportColumn, 'type' | 'format' | 'needs' | 'ambiguous'> {
  /** Undefined for a cell that is not of the column's type. */
  readonly convert: (cell: Cell) => Value | undefined;
}

const NUMERIC = ['number', 'currency', 'percent'];
const CALENDAR = ['date', 'datetime', 'time'];
export const COLUMN_TYPES = ['text', 'boolean', ...NUMERIC, ...CALENDAR];

/** Decides each column's type and spelling, from its own cells first and then from the other columns'. */
export class TypeGuesser {
  /** Whether spaces around text are meant, and whether digits in a string are meant as text. */
  private readonly keepsSpaces: boolean;
  private readonly stringsAreText: boolean;
  private readonly fileDecimal: Decimal | undefined;
  private readonly fileOrder: DateOrder | undefined;

  constructor(
    private readonly file: ReadFile,
    private readonly table: Table,
    private readonly surveys: ReadonlyMap<TableColumn, ColumnSurvey>,
    private readonly problems: ProblemLog,
  ) {
    this.keepsSpaces = Boolean(table.sheet.keyed || table.ownLevel);
    this.stringsAreText = this.keepsSpaces && file.format !== 'csv';
    const all = [...surveys.values()];
    const votes = (kind: 'numbers' | 'dates'): Votes[] =>
      all.filter((survey) => fits(survey, survey[kind].total)).map((survey) => survey[kind]);
    this.fileDecimal = agreed(votes('numbers'), '.', ',');
    this.fileOrder = agreed(votes('dates'), 'dmy', 'mdy');
  }

  read(column: TableColumn, choice: ImportColumnChoice): ColumnReading {
    const survey = this.surveys.get(column)!;
    const type = choice.type ?? this.typeOf(column, survey);
    if (type === 'boolean') return { type, convert: typed((text) => parseBoolean(text)) };
    if (NUMERIC.includes(type)) return this.readNumbers(column, survey, type, choice.decimal);
    if (CALENDAR.includes(type)) return this.readDates(column, survey, type, choice.dateOrder);
    return this.readText();
  }

  private typeOf(column: TableColumn, survey: ColumnSurvey): ImportColumnType {
    const { dateKinds, units, booleanWords } = survey;
    const allText = this.stringsAreText && survey.strings >= survey.filled;
    if (fits(survey, survey.dates.total) && (!allText || !this.table.ownLevel || survey.allIso)) {
      if (dateKinds.has('time')) return dateKinds.size === 1 ? 'time' : 'text';
      return dateKinds.has('datetime') ? 'datetime' : 'date';
    }
    if (allText) return 'text';
    if (fits(survey, survey.numbers.total) && units.size <= 1) {
      if (units.size) return units.has('%') ? 'percent' : 'currency';
      return this.table.sheet.numberStyles?.get(column.index)?.type ?? 'number';
    }
    // A column of only "F" or "NO" may as well hold grades or countries.
    const words = [...booleanWords];
    const isClear = words.some((word) => word.length > 2) || new Set(words.map(parseBoolean)).size === 2;
    return fits(survey, survey.booleans) && isClear ? 'boolean' : 'text';
  }

  private readText(): ColumnReading {
    const text = this.keepsSpaces ? (cell: Cell) => String(cell ?? '') : textOf;
    return { type: 'text', convert: (cell) => text(cell) || null };
  }

  private readNumbers(
    column: TableColumn,
    { numbers, units }: ColumnSurvey,
    type: ImportColumnType,
    chosen: Decimal | undefined,
  ): ColumnReading {
    const unclear = numbers.unclear ? this.table.text(numbers.firstUnclear, column) : undefined;
    const decimal =
      chosen ??
      majority(numbers, '.', ',') ??
      this.fileDecimal ??
      (unclear ? this.usualDecimal(unclear) : '.');
    if (!decimal) {
      const message = `${quote(unclear)} can be a fraction or thousands. The column stays text until you choose the decimal sign.`;
      this.problems.add('ambiguous-number', message, this.table.place(numbers.firstUnclear, column));
      return { ...this.readText(), needs: 'decimal', ambiguous: unclear };
    }
    const currency = [...units][0] ?? this.table.sheet.numberStyles?.get(column.index)?.currency;
    const parse = typed((text) => parseNumber(text.replace(/^0+(?=\d)/, ''), decimal)?.value);
    return {
      type,
      format: type === 'currency' && currency?.length === 3 ? { style: 'currency', currency } : undefined,
      convert: (cell) => (typeof cell === 'number' ? cell : parse(cell)),
    };
  }

  /** Our own files have no thousands separators, and a file that splits at commas has decimal points. */
  private usualDecimal(unclear: string): Decimal | undefined {
    if (this.table.ownLevel) return unclear.includes(',') ? ',' : '.';
    return (this.file.delimiter === ',' || this.file.format === 'json') && unclear.includes('.')
      ? '.'
      : undefined;
  }

  private readDates(
    column: TableColumn,
    { dates }: ColumnSurvey,
    type: ImportColumnType,
    chosen: DateOrder | undefined,
  ): ColumnReading {
    const order = chosen ?? majority(dates, 'dmy', 'mdy') ?? (dates.unclear ? this.fileOrder : 'dmy');
    if (!order) {
      const ambiguous = this.table.text(dates.firstUnclear, column);
      const message = `${quote(ambiguous)} can have the day or the month first. The column stays text until you choose the date order.`;
      this.problems.add('ambiguous-date', message, this.table.place(dates.firstUnclear, column));
      return { ...this.readText(), needs: 'dateOrder', ambiguous };
    }
    const convert = typed((text) => {
      // A day number is what a date becomes when its cell loses its format.
      const isDayNumber = /^\d{5}(?:\.\d+)?$/.test(text) && !dates.total;
      const parsed = parseCalendar(isDayNumber ? isoOfDayNumber(Number(text)) : text, order);
      if (!parsed || parsed.kind === type) return parsed?.iso;
      if (parsed.kind === 'date') return type === 'datetime' ? `${parsed.iso}T00:00:00` : undefined;
      if (parsed.kind === 'time') return undefined;
      return type === 'date' ? parsed.iso.slice(0, 10) : parsed.iso.slice(11, 19);
    });
    return { type, convert };
  }
}

function typed(parse: (text: string) => Value | undefined): ColumnReading['convert'] {
  return (cell) => {
    const text = textOf(cell);
    return text ? (parse(text) ?? (meansNoValue(text) ? null : undefined)) : null;
  };
}

function fits(survey: ColumnSurvey, count: number): boolean {
  // One stray value is forgiven in a short column too.
  const allowed = Math.max(survey.filled * STRAY_SHARE, count >= 4 ? 1 : 0);
  return !survey.isText && count > 0 && survey.filled - count <= allowed;
}

function majority<const T>({ onlyFirst, onlySecond }: Votes, first: T, second: T): T | undefined {
  return onlyFirst === onlySecond ? undefined : onlyFirst > onlySecond ? first : second;
}

function agreed<const T>(columns: Votes[], first: T, second: T): T | undefined {
  const answers = new Set(columns.flatMap((votes) => majority(votes, first, second) ?? []));
  return answers.size === 1 ? ([...answers][0] as T) : undefined;
}
