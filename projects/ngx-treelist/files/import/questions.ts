import type { ImportColumnChoice, ImportColumn } from 'ngx-treelist/io';

/** A question about ambiguous values. One answer applies to all the columns that have them. */
export interface Question {
  readonly option: NonNullable<ImportColumn['needs']>;
  readonly columns: readonly ImportColumn[];
  readonly example: string;
}

/** Each is a value of the option, or `text`. */
export type Answers = Partial<Record<Question['option'], string>>;

export function questionsAbout(all: readonly ImportColumn[]): Question[] {
  return (['dateOrder', 'decimal'] as const).flatMap((option) => {
    const columns = all.filter(({ needs }) => needs === option);
    return columns.length ? { option, columns, example: columns[0].ambiguous! } : [];
  });
}

/** Whether the column's ambiguous date could start with a two-digit year, like `24/03/15`. */
export function mayStartWithYear({ ambiguous = '' }: ImportColumn): boolean {
  return /^\d\d[-/.]\d\d?[-/.]\d\d?(?!\d)/.test(ambiguous);
}

/** Applies the answers column by column, because a file-wide option would also overrule unambiguous columns. */
export function choicesFrom(
  questions: readonly Question[],
  answers: Answers,
): Record<string, ImportColumnChoice> {
  return Object.fromEntries(
    questions.flatMap(({ option, columns }) => {
      const answer = answers[option];
      const choice = answer === 'text' ? { type: answer } : { [option]: answer };
      return answer ? columns.map(({ key }) => [key, choice as ImportColumnChoice]) : [];
    }),
  );
}

/** What the example means under each answer, written so that it cannot be misread. */
export function readingsOf({ option, example }: Question, locale: string): Record<string, string> {
  if (option === 'decimal') {
    const [, whole, sign, rest] = /(\d+)([.,])(\d+)/.exec(example) ?? [];
    if (!sign) return {};
    const plain = new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 20 });
    const [fraction, thousands] = [plain.format(+`${whole}.${rest}`), plain.format(+(whole + rest))];
    return sign === '.' ? { '.': fraction, ',': thousands } : { '.': thousands, ',': fraction };
  }
  const [first, second] = (example.match(/\d+/g) ?? []).map(Number);
  if (!(first <= 12 && second <= 12)) return {};
  const dayAndMonth = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'long', calendar: 'gregory' });
  const read = (day: number, month: number): string => dayAndMonth.format(new Date(2000, month - 1, day));
  return { dmy: read(first, second), mdy: read(second, first) };
}
