import type { Table, TableColumn } from '../build/table';
import { excerpt } from '../messages';
import { NO_PARENT, type LinkContext, type Links } from './links';

const TAB_WIDTH = 4;

/** Also reads the "..2" of a bill of materials, and "L2", "Level 2" or "Tier 2". */
export function levelOf(text: string): number | undefined {
  const match = /^(?:\.*|(?:l|lvl?|level|tier|ebene|stufe|niveau|nivel)[\s_-]?)(\d{1,9})(?:[.,]0+)?$/i.exec(
    text,
  );
  return match ? Number(match[1]) : undefined;
}

export function indentOf(table: Table, record: number, column: TableColumn): number {
  const styled = table.sheet.indents?.get(column.index)?.[table.rowIndexes[record]] ?? 0;
  const spaces = /^\s*/.exec(String(table.cell(record, column) ?? ''))![0];
  return styled * TAB_WIDTH + spaces.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

/** A row's parent is the nearest row before it (or after it) that is less deep. */
export async function linkByDepth(
  { table, task }: LinkContext,
  depthOf: (record: number) => number | undefined,
  parentsBelow = false,
): Promise<Links> {
  const parents = new Int32Array(table.size).fill(NO_PARENT);
  const ancestors: { record: number; depth: number }[] = [];
  await task.each(table.size, (step) => {
    const record = parentsBelow ? table.size - 1 - step : step;
    const depth = depthOf(record);
    if (depth === undefined) return;
    while (ancestors.length && ancestors[ancestors.length - 1].depth >= depth) ancestors.pop();
    parents[record] = ancestors.at(-1)?.record ?? NO_PARENT;
    ancestors.push({ record, depth });
  });
  return { parents };
}

export function linkByLevel(context: LinkContext, column: TableColumn): Promise<Links> {
  const { table, problems } = context;
  let previous: number | undefined;
  return linkByDepth(context, (record) => {
    const text = table.text(record, column);
    const level = levelOf(text);
    if (level === undefined) {
      problems.add('missing-key', 'notLevel', { text: excerpt(text) }, table.place(record, column));
    } else if (previous !== undefined && level > previous + 1) {
      problems.add('missing-parent', 'skippedLevel', { level, previous }, table.place(record, column));
    }
    previous = level ?? previous;
    return level;
  });
}
