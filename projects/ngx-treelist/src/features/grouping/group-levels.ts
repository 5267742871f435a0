import { GroupKey, GroupRule, isBlank, naturalOrder } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import { kindOf } from '../../model/value-kind';
import { usageError } from '../../shared/input-checks';
import type { groupingMessages } from '../../shared/texts/grouping-messages';
import { groupSettingsOf, TreeListGroupInterval } from './groupable';

/** One level of grouping: its column, how it assigns rows to groups, and the groups' labels. */
export interface GroupLevel<T> extends GroupRule<T> {
  readonly column: TreeListColumn<T>;
  /** Whether a group stands for more than one value, so that no row can be given "its" value. */
  readonly isRange: boolean;
  labelOf(key: GroupKey): string;
}

type Buckets = Pick<GroupLevel<never>, 'isRange' | 'labelOf'> & { keyOf(value: unknown): GroupKey };

/** Between a label and the id that tells it from another with the same text. */
const ID_MARK = '\u0000';
const MONTHS = { month: 1, quarter: 3, year: 12 };
const DAY = 86_400_000;

export function groupLevel<T>(
  column: TreeListColumn<T>,
  descending: boolean,
  locale: string,
  messages: typeof groupingMessages,
): GroupLevel<T> {
  const { keyOf, labelOf, isRange } = bucketsOf(column, locale, messages);
  const read = column.trackedRead();
  const order = naturalOrder(new Intl.Collator(locale, { numeric: true }));
  return {
    column,
    isRange,
    descending,
    isForTopLevel: true,
    value(item) {
      const value = read(item);
      return isBlank(value) ? null : keyOf(value);
    },
    // Two keys must never count as equal, as "1" and "01" do, or their rows would mix.
    compare: (a, b) => (a === b ? 0 : order(a, b) || (a! < b! ? -1 : 1)),
    labelOf: (key) => (key === null ? column.blankText() || messages.groupBlank : labelOf(key)),
  };
}

function bucketsOf<T>(column: TreeListColumn<T>, locale: string, messages: typeof groupingMessages): Buckets {
  const { magnitude, format, filterKeys } = column.valueType();
  const kind = kindOf(column);
  const isDate = kind === 'date' || kind === 'datetime';
  const interval = groupSettingsOf(column)?.groupInterval() ?? (kind === 'datetime' ? 'day' : undefined);
  if (interval && (typeof interval === 'number' ? kind !== 'number' : !isDate))
    throw usageError(`"groupInterval" ${interval} does not fit the type of the column "${column.id()}".`);

  if (!magnitude) {
    return {
      isRange: false,
      keyOf: (value) => (filterKeys ? format(value) + ID_MARK + filterKeys(value) : format(value)),
      labelOf: (key) => String(key).split(ID_MARK)[0],
    };
  }
  const samples = new Map<GroupKey, unknown>();
  const ranges =
    typeof interval === 'number'
      ? numberRanges(interval, format, messages)
      : interval && dateRanges(interval, locale, messages);
  return {
    isRange: !!ranges && !(kind === 'date' && interval === 'day'),
    keyOf(value) {
      const size = magnitude(value);
      // A value that is not a number or a date gets a group of its own.
      if (!Number.isFinite(size)) return String(value);
      if (ranges) return ranges.startOf(size);
      if (!samples.has(size)) samples.set(size, value);
      return size;
    },
    labelOf: (key) =>
      typeof key !== 'number' ? key! : ranges ? ranges.labelOf(key) : format(samples.get(key)),
  };
}

interface Ranges {
  startOf(size: number): number;
  labelOf(start: number): string;
}

function numberRanges(
  step: number,
  format: (value: unknown) => string,
  { groupRange }: typeof groupingMessages,
): Ranges {
  // 0.3 / 0.1 is just under 3.
  const tidy = (value: number): number => +value.toPrecision(14) + 0;
  return {
    startOf: (size) => tidy(Math.floor(tidy(size / step)) * step),
    labelOf: (start) => groupRange(format(start), format(tidy(start + step))),
  };
}

function dateRanges(
  unit: Exclude<TreeListGroupInterval, number>,
  locale: string,
  { groupQuarter }: typeof groupingMessages,
): Ranges {
  const fields =
    unit === 'day'
      ? ({ dateStyle: 'medium' } as const)
      : ({ year: 'numeric', month: unit === 'month' ? 'long' : undefined } as const);
  // The ranges are those of the Gregorian calendar, so another calendar's names would be wrong for them.
  const { format } = new Intl.DateTimeFormat(locale, {
    ...fields,
    timeZone: 'UTC',
    calendar: unit === 'day' ? undefined : 'gregory',
  });
  return {
    startOf(wall) {
      const day = new Date(Math.floor(wall / DAY) * DAY);
      return unit === 'day'
        ? +day
        : day.setUTCMonth(day.getUTCMonth() - (day.getUTCMonth() % MONTHS[unit]), 1);
    },
    labelOf: (start) =>
      unit === 'quarter' ? groupQuarter(new Date(start).getUTCMonth() / 3 + 1, format(start)) : format(start),
  };
}
