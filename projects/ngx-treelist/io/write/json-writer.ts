import { LEVEL_FIELD } from '../conventions';
import { DEFAULT_IMPORT_LIMITS } from '../limits';
import type { Task } from '../task';
import { cellValue, rawValue } from './cell-value';
import type { ExportColumn, Snapshot } from './export-source';
import { TextSink } from './text-sink';

/** Nests rows under `children`, or lists them with their level where nesting could not be read back. */
export async function writeJson<T>(
  { items, depths, maxDepth, columns }: Snapshot<T>,
  emit: (bytes: Uint8Array) => void,
  task: Task,
): Promise<void> {
  const nested =
    2 * (maxDepth + 1) <= DEFAULT_IMPORT_LIMITS.jsonDepth &&
    !columns.some(({ field }) => field === 'children');
  const keys = columns.map(({ field }) => `${JSON.stringify(field)}:`);
  const sink = new TextSink(emit);
  sink.write('[');
  await task.each(items.length, (index) => {
    const members = columns.map((column, at) => keys[at] + JSON.stringify(jsonValue(column, items[index])));
    if (!nested) members.unshift(`"${LEVEL_FIELD}":${depths[index] + 1}`);
    const levelsClosed = nested ? depths[index] - (depths[index + 1] ?? 0) : 0;
    const comma = index + 1 < items.length ? ',' : '';
    sink.write(
      `\n{${members.join(',')}${levelsClosed < 0 ? ',"children":[' : `}${']}'.repeat(levelsClosed)}${comma}`}`,
    );
  });
  sink.end('\n]\n');
}

/** Programs read JSON, so it holds a choice's value, not its label, and keeps a moment's time zone. */
function jsonValue<T>(column: ExportColumn<T>, item: T): unknown {
  const raw = rawValue(column, item);
  if (column.type === 'datetime') return typeof raw === 'number' ? new Date(raw) : (raw ?? null);
  if (column.type === 'date' || column.type === 'time') {
    const value = cellValue(column, item);
    return typeof value === 'object' && value ? value.iso : value;
  }
  return typeof raw === 'bigint' ? String(raw) : (raw ?? null);
}
