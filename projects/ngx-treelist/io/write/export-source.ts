import { TreeFileError } from '../errors';
import type { Task } from '../task';

/** A row to write, with its depth. */
export interface ExportRow<T> {
  readonly item: T;
  /** 0 for a root. */
  readonly level: number;
}

/** A column to write. */
export interface ExportColumn<T> {
  readonly field: string;
  /** The field by default. */
  readonly title?: string;
  /**
   * `number`, `currency`, `percent`, `boolean`, `date`, `datetime` and `time` make typed cells. Any other
   * type is written as its text. With no type, each value keeps its own.
   */
  readonly type?: string;
  /** By default the field, which may be dotted. */
  value?(item: T): unknown;
  /** What the user sees. By default the value. */
  text?(item: T): string;
  /** In pixels. */
  readonly width?: number;
  readonly format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** Marks the column that is indented by level. By default it is the first of text. */
  readonly expandable?: boolean;
}

/** The rows and columns to write. */
export interface ExportSource<T> {
  /** In display order: each row after its parent. It is iterated once. */
  readonly rows: Iterable<ExportRow<T>>;
  readonly rowCount: number;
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
