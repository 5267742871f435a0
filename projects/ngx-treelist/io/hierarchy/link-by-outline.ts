import type { TableColumn } from '../build/table';
import { excerpt } from '../messages';
import { indexKeys } from './link-by-key';
import { NO_PARENT, type LinkContext, type Links } from './links';

/** A number in front of a name, as in `1.2 Cash` or `2.1.Deposits`. */
const LEADING_NUMBER = /^((?:[A-Z]\.?)?\d+(?:\.\d+)*)(?:[.):]?\s+\S|\.\p{Lu}\p{Ll})/u;

/** "1.2.", "01.02", "1-2", "1,2" and "1.2 Cash" are all "1.2". */
export function outlineKey(text: string): string {
  return (LEADING_NUMBER.exec(text)?.[1] ?? text)
    .replace(/(?<!\d)0+(?=\d)/g, '')
    .replace(/(?<=\w)-(?=\w)/g, '.')
    .replace(/^(\d+),(\d+)$/, '$1.$2')
    .replace(/\.$/, '');
}

export function outlineParent(key: string): string {
  return key.slice(0, Math.max(0, key.lastIndexOf('.')));
}

export async function linkByOutline(context: LinkContext, column: TableColumn): Promise<Links> {
  const { table, task, problems } = context;
  const records = await indexKeys(context, column, outlineKey, 'Code');
  const keyOf = (record: number): string => outlineKey(table.text(record, column));
  // 1.0 stands for 1, unless 1 has a row of its own.
  await task.each(table.size, (record) => {
    if (!table.text(record, column).includes('.0')) return;
    for (let key = keyOf(record); key.endsWith('.0') && !records.has(outlineParent(key));) {
      records.set((key = outlineParent(key)), record);
    }
  });

  const parents = new Int32Array(table.size);
  await task.each(table.size, (record) => {
    const own = keyOf(record);
    let wanted = outlineParent(own);
    while (wanted && records.get(wanted) === records.get(own)) wanted = outlineParent(wanted);
    let key = wanted;
    // A1 is under A, and a number with no such row is a root.
    while (key && !records.has(key)) key = outlineParent(key);
    const letter = key ? undefined : /^[A-Z]+(?=\d)/.exec(own)?.[0];
    parents[record] = records.get(letter ?? key) ?? NO_PARENT;
    if (key === wanted) return;
    const [text, place] = [excerpt(wanted), table.place(record, column)];
    const other = parents[record] === NO_PARENT ? '' : excerpt(table.text(parents[record], column));
    problems.add('missing-parent', other ? 'skippedNumber' : 'noParentNumber', { text, other }, place);
  });
  return { parents };
}
