import type { TableColumn } from '../build/table';
import { ProblemLog } from '../errors';
import { excerpt } from '../messages';
import { meansNoValue } from '../values/cells';
import { NO_PARENT, type LinkContext, type Links } from './links';

/** What stands for "no parent", unless a row has it as its id. */
export function marksRoot(text: string): boolean {
  return /^(?:|(?:0|-1)(?:[.,]0+)?|#|root|0{8}-[-0]+)$/i.test(text) || meansNoValue(text);
}

/** The id in `17.0`, as data frames write integers, or in `Task #17: Paint`, as trackers refer to a row. */
export function bareId(text: string): string {
  return text.replace(/^(\d+)[.,]0+$|^[^#]{0,30}#(\d+)(?::.*)?$/, '$1$2');
}

/** A column of ids, and a column that refers to it. */
export interface IdPair {
  readonly id: TableColumn;
  readonly parent: TableColumn;
}

/** The first pair gives the rows their ids. A later one serves the rows that have no parent so far. */
export async function linkByParent(context: LinkContext, pairs: readonly IdPair[]): Promise<Links> {
  const { table, task, problems } = context;
  const [{ id, parent }] = pairs;
  const parents = new Int32Array(table.size).fill(NO_PARENT);
  let idsAreUnique = false;
  for (const pair of pairs) {
    // Only the rows' own ids must be there, and differ.
    const log = pair === pairs[0] ? problems : new ProblemLog();
    const records = await indexKeys({ ...context, problems: log }, pair.id, (text) => text, 'Id');
    if (pair === pairs[0]) idsAreUnique = records.size === table.size;
    await task.each(table.size, (record) => {
      if (parents[record] !== NO_PARENT) return;
      const text = table.text(record, pair.parent);
      const found = records.get(text) ?? records.get(bareId(text)) ?? records.get(`${text}.0`);
      if (found !== undefined) {
        // Some files mark their roots by making them their own parents.
        if (found !== record) parents[record] = found;
      } else if (!marksRoot(text)) {
        problems.add(
          'missing-parent',
          'noParentId',
          { text: excerpt(text) },
          table.place(record, pair.parent),
        );
      }
    });
  }

  const visitedFrom = new Int32Array(table.size).fill(-1);
  await task.each(table.size, (start) => {
    let record = start;
    for (; record !== NO_PARENT && visitedFrom[record] < 0; record = parents[record])
      visitedFrom[record] = start;
    if (record === NO_PARENT || visitedFrom[record] !== start) return;
    problems.add(
      'cycle',
      'ownAncestor',
      { text: excerpt(table.text(record, id)) },
      table.place(record, parent),
    );
    parents[record] = NO_PARENT;
  });
  return { parents, idsAreUnique };
}

/** The first record of each key. Reports the records that have none, or an earlier one's. */
export async function indexKeys(
  { table, task, problems }: LinkContext,
  column: TableColumn,
  keyOf: (text: string) => string,
  noun: 'Id' | 'Code',
): Promise<Map<string, number>> {
  const records = new Map<string, number>();
  await task.each(table.size, (record) => {
    const text = table.text(record, column);
    const key = keyOf(text);
    const first = records.get(key);
    if (!key) {
      problems.add('missing-key', `no${noun}`, {}, table.place(record, column));
    } else if (first === undefined) {
      records.set(key, record);
    } else {
      const params = { first: table.place(first).row!, text: excerpt(text) };
      problems.add('duplicate-key', `same${noun}`, params, table.place(record, column));
    }
  });
  return records;
}
