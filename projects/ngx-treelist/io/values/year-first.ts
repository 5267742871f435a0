import { parseCalendar } from './dates';

const SHORT_DATE = /^(\d\d)([-/.])\d\d?\2(\d\d?)(?![\d:])/;
const MIN_DATES = 4;
/** A monthly series keeps to the first, the middle or the end of the month. */
const MONTHLY_DAYS = [1, 15, 28, 29, 30, 31];

/** Whether a column of dates such as `24/03/15` may as well have the year first. */
export class YearFirstSigns {
  /** The first record with such a date. */
  firstRecord = -1;
  private count = 0;
  private impossibleDays = 0;
  private isRuledOut = false;
  private readonly starts = new Set<number>();
  private readonly ends = new Set<number>();

  /** `isDate` says whether the text can be read with the year last. */
  add(text: string, isDate: boolean, record: number): void {
    if (this.isRuledOut) return;
    const [, start, , end] = SHORT_DATE.exec(text) ?? [];
    if (!start || !parseCalendar(text, 'ymd')) {
      this.isRuledOut = isDate;
      return;
    }
    if (!this.count++) this.firstRecord = record;
    if (+start < 1 || +start > 31) this.impossibleDays++;
    this.starts.add(+start);
    this.ends.add(+end);
  }

  get isLikely(): boolean {
    if (this.isRuledOut || this.count < MIN_DATES) return false;
    // A single impossible day may be a typing mistake.
    if (this.impossibleDays > 1) return true;
    // Days spread over the month, while years keep close together.
    const isMonthly = [...this.starts].every((day) => MONTHLY_DAYS.includes(day));
    return !isMonthly && this.ends.size > 2 && spread(this.ends) > Math.max(12, spread(this.starts) * 2);
  }
}

function spread(numbers: ReadonlySet<number>): number {
  return Math.max(...numbers) - Math.min(...numbers);
}
