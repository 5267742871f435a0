import { AMOUNT } from '../build/header-words';
import type {
  DateOrder,
  Decimal,
  ImportColumn,
  ImportColumnChoice,
  ImportColumnType,
} from '../build/imported-tree';
import type { Table, TableColumn } from '../build/table';
import { isoOfDayNumber } from '../conventions';
import type { ProblemLog } from '../errors';
import { excerpt } from '../messages';
import type { Cell, ReadFile } from '../read/tree-file';
import { areYesAndNo, parseBoolean } from './booleans';
import { meansNoValue } from './cells';
import type { ColumnSurvey } from './column-survey';
import { parseCalendar } from './dates';
import { parseNumber } from './numbers';

type Value = Exclude<Cell, undefined>;

export interface ColumnReading extends Pick<ImportColumn, 'type' | 'format' | 'needs' | 'ambiguous'> {
  /** Undefined for a cell that is not of the column's type. `text` is the cell as `Table.text` gives it. */
  readonly convert: (text: string, cell: Cell) => Value | undefined;
}

const NUMERIC = ['number', 'currency', 'percent'];
const CALENDAR = ['date', 'datetime', 'time'];
export const COLUMN_TYPES = ['text', 'boolean', ...NUMERIC, ...CALENDAR];
/** Amounts in these currencies are written with commas between the thousands. */
const COMMA_GROUPED = /^(?:USD|GBP|JPY|CNY|INR|KRW|AUD|MXN)$/;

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
    this.keepsSpaces = Boolean(table.sheet.hasJsonKeys || table.exportedLevelColumn);
    this.stringsAreText = this.keepsSpaces && file.format !== 'csv';
    const numeric = [...surveys].filter(
      ([, survey]) => survey.fits(survey.numbers.total) && survey.numbers.majority('.', ','),
    );
    const showsDecimal = numeric.some(
      ([{ words }, { forms }]) => forms.showsDecimalSign || AMOUNT.test(words),
    );
    this.fileDecimal = showsDecimal
      ? unanimous(numeric.map(([, { numbers }]) => numbers.majority('.', ',')))
      : undefined;
    const dated = [...surveys.values()].filter(
      (survey) => survey.fits(survey.dates.total) && !survey.yearFirst.isLikely,
    );
    this.fileOrder = unanimous(dated.map(({ dates }) => dates.majority('dmy', 'mdy')));
  }

  read(column: TableColumn, choice: ImportColumnChoice): ColumnReading {
    const survey = this.surveys.get(column)!;
    const type = choice.type ?? this.typeOf(survey);
    if (type === 'boolean') return { type, convert: allowingBlanks((text) => parseBoolean(text)) };
    if (NUMERIC.includes(type)) return this.readNumbers(column, survey, type, choice.decimal);
    if (CALENDAR.includes(type)) return this.readDates(column, survey, type, choice.dateOrder);
    return this.readText();
  }

  private typeOf(survey: ColumnSurvey): ImportColumnType {
    const { dateKinds, units } = survey;
    const allText = this.stringsAreText && survey.strings >= survey.filled;
    if (survey.fits(survey.dates.total) && (!allText || !this.table.exportedLevelColumn || survey.allIso)) {
      if (dateKinds.has('time')) return dateKinds.size === 1 ? 'time' : 'text';
      return dateKinds.has('datetime') ? 'datetime' : 'date';
    }
    if (allText) return 'text';
    if (survey.fits(survey.numbers.total) && units.size <= 1) {
      if (!units.has('%')) return units.size ? 'currency' : 'number';
      // Beside 7%, a bare 5 may mean 5% or 500%. A number stored in a workbook is not ambiguous.
      if (!survey.bareNumbers) return 'percent';
      return survey.strings ? 'text' : 'number';
    }
    return survey.fits(survey.booleans) && areYesAndNo([...survey.booleanWords]) ? 'boolean' : 'text';
  }

  private readText(): ColumnReading {
    const { keepsSpaces } = this;
    return {
      type: 'text',
      convert: (text, cell) => (keepsSpaces && typeof cell === 'string' ? cell : text) || null,
    };
  }

  private readNumbers(
    column: TableColumn,
    survey: ColumnSurvey,
    type: ImportColumnType,
    chosen: Decimal | undefined,
  ): ColumnReading {
    const { numbers, units } = survey;
    const ambiguousText = numbers.ambiguous ? this.table.text(numbers.firstAmbiguous, column) : undefined;
    const decimal = chosen ?? this.decimalOf(survey, ambiguousText);
    if (!decimal) {
      const place = this.table.place(numbers.firstAmbiguous, column);
      this.problems.add('ambiguous-number', 'ambiguousNumber', { text: excerpt(ambiguousText) }, place);
      return { ...this.readText(), needs: 'decimal', ambiguous: ambiguousText };
    }
    const [currency] = units;
    const parse = allowingBlanks((text) => parseNumber(text.replace(/^0+(?=\d)/, ''), decimal)?.value);
    return {
      type,
      format: type === 'currency' && currency?.length === 3 ? { style: 'currency', currency } : undefined,
      convert: (text, cell) => (typeof cell === 'number' ? cell : parse(text, cell)),
    };
  }

  private decimalOf(
    { numbers, forms, units }: ColumnSurvey,
    ambiguousText: string | undefined,
  ): Decimal | undefined {
    const columnDecimal = numbers.majority('.', ',');
    if (!ambiguousText) return columnDecimal ?? this.fileDecimal ?? '.';
    // Files from `exportTree` have no thousands separators.
    if (this.table.exportedLevelColumn) return columnDecimal ?? (ambiguousText.includes(',') ? ',' : '.');
    // A file that splits at commas has decimal points.
    const usesPoints = this.file.delimiter === ',' || this.file.format === 'json';
    // Whoever writes 3,5 does not write 25 as 25,000.
    if (columnDecimal)
      return forms.hasPaddedAmbiguous && !forms.showsDecimalSign && !(usesPoints && columnDecimal === '.')
        ? undefined
        : columnDecimal;
    if (this.fileDecimal) return this.fileDecimal;
    const [currency] = [...units].filter((unit) => unit !== '%');
    if (currency) return ambiguousText.includes(',') && COMMA_GROUPED.test(currency) ? '.' : undefined;
    return usesPoints && ambiguousText.includes('.') ? '.' : undefined;
  }

  private readDates(
    column: TableColumn,
    { dates, yearFirst }: ColumnSurvey,
    type: ImportColumnType,
    chosen: DateOrder | undefined,
  ): ColumnReading {
    const yearLast = dates.majority('dmy', 'mdy') ?? (dates.ambiguous ? this.fileOrder : 'dmy');
    const order = chosen ?? (yearFirst.isLikely ? undefined : yearLast);
    if (!order) {
      const record = yearFirst.isLikely ? yearFirst.firstRecord : dates.firstAmbiguous;
      const ambiguous = this.table.text(record, column);
      const place = this.table.place(record, column);
      const messageId = yearFirst.isLikely ? 'ambiguousYear' : 'ambiguousDate';
      this.problems.add('ambiguous-date', messageId, { text: excerpt(ambiguous) }, place);
      return { ...this.readText(), needs: 'dateOrder', ambiguous };
    }
    const convert = allowingBlanks((text) => {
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

function allowingBlanks(parse: (text: string) => Value | undefined): ColumnReading['convert'] {
  return (text) => (text ? (parse(text) ?? (meansNoValue(text) ? null : undefined)) : null);
}

/** The answer on which all the columns that have one agree. */
function unanimous<T>(answers: (T | undefined)[]): T | undefined {
  const given = new Set(answers.filter((answer) => answer !== undefined));
  return given.size === 1 ? [...given][0] : undefined;
}
