import { quote } from '../errors';
import { checkLimit } from '../limits';
import { NO_PARENT, type LinkContext, type Links } from './links';
import type { TableColumn } from './table';

export function splitPath(text: string, separator: string): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** With `name`, rows that share a path and a name are different items, not a fault. */
export function linkByPath(
  context: LinkContext,
  column: TableColumn,
  separator: string,
  name: TableColumn | undefined,
): Promise<Links> {
  const { table } = context;
  return linkPaths(context, column, !name, (record) => {
    const path = splitPath(table.text(record, column), separator);
    return name ? [...path, table.text(record, name)] : path;
  });
}

export function linkByLevels(context: LinkContext, columns: TableColumn[]): Promise<Links> {
  let above: string[] = [];
  return linkPaths(context, columns[0], true, (record) => {
    const texts = columns.map((column) => context.table.text(record, column));
    const first = texts.findIndex(Boolean);
    if (first < 0) return [];
    above = texts.map((text, level) => (level < first ? (above[level] ?? '') : text));
    return above.filter(Boolean);
  });
}

async function linkPaths(
  { table, task, limits, problems }: LinkContext,
  column: TableColumn,
  reportDuplicates: boolean,
  pathOf: (record: number) => string[],
): Promise<Links> {
  const parents: number[] = [];
  const records: number[] = [];
  const names: string[] = [];
  const nodes = new Map<string, number>();
  // Neighbouring rows share most of their path, which then needs no look-up.
  let trail: number[] = [];

  const add = (parent: number, name: string): number => {
    checkLimit(limits, 'rows', parents.push(parent), 'With the ancestors that its paths name, the file');
    names.push(name);
    nodes.set(`${parent}/${name}`, parents.length - 1);
    return records.push(-1) - 1;
  };

  await task.each(table.size, (record) => {
    // Some systems write an accent as a character of its own.
    const path = pathOf(record).map((name) => name.normalize());
    let parent = NO_PARENT;
    trail = path.map((name, level) => {
      const near = trail[level];
      const isSame = near !== undefined && parents[near] === parent && names[near] === name;
      return (parent = isSame ? near : (nodes.get(`${parent}/${name}`) ?? add(parent, name)));
    });
    let node = parent;
    if (!path.length) {
      problems.add('missing-key', 'The row has no name. It is a root.', table.place(record, column));
      node = add(NO_PARENT, '');
    } else if (records[node] >= 0) {
      if (reportDuplicates) {
        const message = `Row ${table.place(records[node]).row} is ${quote(path.join(' > '))} too. Both were kept.`;
        problems.add('duplicate-key', message, table.place(record, column));
      }
      node = trail[trail.length - 1] = add(parents[node], names[node]);
    }
    records[node] = record;
  });
  return { parents, records, names };
}
