import type { Table, TableColumn } from '../build/table';
import type { Task } from '../task';
import type { CodeScheme } from './code-scheme';
import { NO_PARENT } from './links';
import type { Trial } from './trial';

/** From 0 to 1: how unlikely it is that codes extend one another by chance, as any dense ids do. */
export async function codeFitScore(
  table: Table,
  column: TableColumn,
  scheme: CodeScheme,
  { links: { parents }, children }: Trial,
  task: Task,
): Promise<number> {
  const lengthOf = (record: number): number => {
    const text = table.text(record, column);
    return (scheme.range(text)?.[0] ?? scheme.stem(text)).length;
  };
  const sampled = table.sampleRecords.map(lengthOf);
  const usualLengths = [...new Set(sampled)].filter(
    (length) => sampled.filter((other) => other === length).length >= sampled.length * 0.02,
  );
  const withChildren = new Set<number>();
  const ancestors: number[] = [];
  let [direct, inOrder, grandchildren, smallest, largest] = [0, 0, 0, Infinity, 0];
  await task.each(table.size, (record) => {
    const text = table.text(record, column);
    const number = text.includes('.') ? NaN : Number(text);
    [smallest, largest] = [Math.min(smallest, number), Math.max(largest, number)];
    const parent = parents[record];
    while (ancestors.length && ancestors.at(-1) !== parent) ancestors.pop();
    if (ancestors.push(record) > 1) inOrder++;
    if (parent === NO_PARENT) return;
    if (parents[parent] !== NO_PARENT) grandchildren++;
    withChildren.add(parent);
    const [own, above] = [lengthOf(record), lengthOf(parent)];
    if (!usualLengths.some((length) => length > above && length < own)) direct++;
  });
  // The share of the numbers in the range that are in use. Unlike ids, codes leave many unused.
  const density = table.size / (largest - smallest + 1) || 0;
  if (scheme.paddedStep) {
    return density < 0.25 && grandchildren > children * 0.2 ? 0.3 + (0.7 * direct) / children : 0.5;
  }
  // No list of ids has 111 between 11 and 12, unless it was sorted as text.
  if (inOrder >= children * 0.9) return density < 0.7 && (withChildren.size > 1 || children > 2) ? 1 : 0.5;
  // Among ids with gaps, a row finds its direct parent only as often as any number is in use.
  const share = direct / children;
  return share - density > 0.45 && withChildren.size > 2 ? share ** 3 * (grandchildren ? 0.95 : 0.75) : 0.3;
}
