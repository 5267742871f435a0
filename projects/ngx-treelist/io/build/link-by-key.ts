import { quote } from '../errors';
import { meansNoValue } from './cells';
import { NO_PARENT, type LinkContext, type Links } from './links';
import type { TableColumn } from './table';

/** What stands for "no parent", unless a row has it as its id. */
export function marksRoot(text: string): boolean {
  return /^(?:|(?:0|-1)(?:[.,]0+)?|#|root|0{8}-[-0]+)$/i.test(text) || meansNoValue(text);
}

/** Data frames write a column of integers with gaps as 1.0, 2.0... */
export function withoutZeroFraction(text: string): string {
  return text.replace(/^(\d+)[.,]0+$/, '$1');
}

/** "1.2.", "1.2.0" and "01.02" are all "1.2". */
export function outlineKey(text: string): string {
  return text.replace(/(?<!\d)0+(?=\d)/g, '').replace(/(?:\.0){0,9}\.?$/, '');
}

export function outlineParent(key: string): string {
  return key.slice(0, Math.max(0, key.lastIndexOf('.')));
}

export async function linkByParent(
  context: LinkContext,
  id: TableColumn,
  parent: TableColumn,
): Promise<Links> {
  const { table, task, problems } = context;
  const records = await indexKeys(context, id, (text) => text, 'id');
  const parents = new Int32Array(table.size).fill(NO_PARENT);
  let hasMarkedRoot = false;
  await task.each(table.size, (record) => {
    const text = table.text(record, parent);
    const found = records.get(text) ?? records.get(withoutZeroFraction(text)) ?? records.get(`${text}.0`);
    if (found !== undefined) {
      parents[record] = found;
    } else if (marksRoot(text)) {
      hasMarkedRoot = true;
    } else {
      problems.add(
        'missing-parent',
        `No row has the id ${quote(text)}. The row is a root.`,
        table.place(record, parent),
      );
    }
  });

  const visitedFrom = new Int32Array(table.size).fill(-1);
  await task.each(table.size, (start) => {
    let record = start;
    for (; record !== NO_PARENT && visitedFrom[record] < 0; record = parents[record])
      visitedFrom[record] = start;
    if (record === NO_PARENT || visitedFrom[record] !== start) return;
    // Some files mark their roots by making them their own parents.
    if (hasMarkedRoot || parents[record] !== record) {
      const message = `${quote(table.text(record, id))} is its own ancestor. The row is a root.`;
      problems.add('cycle', message, table.place(record, parent));
    }
    parents[record] = NO_PARENT;
  });
  return { parents, idsAreSound: records.size === table.size };
}

export async function linkByOutline(context: LinkContext, column: TableColumn): Promise<Links> {
  const { table, task, problems } = context;
  const records = await indexKeys(context, column, outlineKey, 'outline number');
  const parents = new Int32Array(table.size);
  await task.each(table.size, (record) => {
    const wanted = outlineParent(outlineKey(table.text(record, column)));
    let key = wanted;
    while (key && !records.has(key)) key = outlineParent(key);
    parents[record] = records.get(key) ?? NO_PARENT;
    if (key === wanted) return;
    const message = `No row has the number ${quote(wanted)}. The row is ${key ? `under ${quote(key)}` : 'a root'}.`;
    problems.add('missing-parent', message, table.place(record, column));
  });
  return { parents };
}

async function indexKeys(
  { table, task, problems }: LinkContext,
  column: TableColumn,
  normalise: (text: string) => string,
  noun: string,
): Promise<Map<string, number>> {
  const records = new Map<string, number>();
  await task.each(table.size, (record) => {
    const key = normalise(table.text(record, column));
    const first = records.get(key);
    if (!key) {
      problems.add('missing-key', `The row has no ${noun}. It was kept.`, table.place(record, column));
    } else if (first === undefined) {
      records.set(key, record);
    } else {
      const message = `Row ${table.place(first).row} has the ${noun} ${quote(key)} too, and gets its children. Both were kept.`;
      problems.add('duplicate-key', message, table.place(record, column));
    }
  });
  return records;
}
