import { TreeFileError } from '../errors';
import type { Task } from '../task';

/** A row to write, with its depth. */
export interface ExportRow<T> {
  /** The row's data, from which the columns read their values. */
  readonly item: T;
  /** The row's depth in the tree, with 0 for the top level. */
  readonly level: number;
}

/** A column to write. */
export interface ExportColumn<T> {
  /**
   * The property that holds the column's value, which may be dotted like `address.city`. It is also the
   * column's key in JSON.
   */
  readonly field: string;
  /** The header of the column. By default it is the field. */
  readonly title?: string;
  /**
   * `number`, `currency`, `percent`, `boolean`, `date`, `datetime` and `time` make typed cells. Any other
   * type is written as its text. With no type, each value keeps its own.
   */
  readonly type?: string;
  /** Returns a row's value. By default the value is read from `field`. */
  value?(item: T): unknown;
  /**
   * Returns the text that the user sees, which is used for printing and for text cells in CSV and XLSX. By
   * default it is the value as text.
   */
  text?(item: T): string;
  /** The column's width in a workbook, in pixels. By default it fits the first rows. */
  readonly width?: number;
  /** For numbers, the format that a workbook imitates. For dates and times, only its `timeZone` is used. */
  readonly format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** Marks the column that is indented by level. By default it is the first text column. */
  readonly expandable?: boolean;
}

/** The rows and columns to write. */
export interface ExportSource<T> {
  /** The rows in display order, each after its parent. They are iterated once for each export. */
  readonly rows: Iterable<ExportRow<T>>;
  /** The number of rows, so that an export that is too large for a worksheet can fail before it starts. */
  readonly rowCount: number;
  /** The columns, in the order in which they are written. There must be at least one. */
  readonly columns: readonly ExportColumn<T>[];
}

/** A source read to its end, with levels that never skip a step. */
export interface Snapshot<T> {
  readonly items: readonly T[];
  readonly depths: readonly number[];
  readonly maxDepth: number;
  readonly columns: readonly ExportColumn<T>[];
}

export async function takeSnapshot<T>(source: ExportSource<T>, task: Task): Promise<Snapshot<T>> {
  if (!source.columns.length) throw new TreeFileError('option', 'There are no columns to export.');
  const rows = source.rows[Symbol.iterator]();
  const items: T[] = [];
  const depths: number[] = [];
  const ancestorLevels: number[] = [];
  let maxDepth = 0;
  task.stage(0, 0.05);
  await task.each(Infinity, () => {
    const next = rows.next();
    if (next.done) return false;
    const { item, level } = next.value;
    while (ancestorLevels.length && !(ancestorLevels.at(-1)! < level)) ancestorLevels.pop();
    maxDepth = Math.max(maxDepth, ancestorLevels.length);
    items.push(item);
    depths.push(ancestorLevels.length);
    return ancestorLevels.push(level);
  });
  task.stage(0.05, 1);
  return { items, depths, maxDepth, columns: source.columns };
}

export function titleOf<T>(column: ExportColumn<T>): string {
  return column.title || column.field;
}

export function treeColumnOf<T>(columns: readonly ExportColumn<T>[]): number {
  const marked = columns.findIndex(({ expandable }) => expandable);
  return marked >= 0
    ? marked
    : Math.max(
        0,
        columns.findIndex(({ type = 'text' }) => type === 'text'),
      );
}

export function fieldValue(item: unknown, field: string): unknown {
  const step = (owner: unknown, key: string): unknown =>
    key in Object.prototype && !Object.hasOwn(Object(owner), key)
      ? undefined
      : (owner as Record<string, unknown> | null | undefined)?.[key];
  const direct = step(item, field);
  return direct === undefined && field.includes('.') ? field.split('.').reduce(step, item) : direct;
}
