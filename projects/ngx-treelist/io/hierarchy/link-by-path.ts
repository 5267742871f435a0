import type { TableColumn } from '../build/table';
import { fileError } from '../errors';
import { excerpt } from '../messages';
import { NO_PARENT, type LinkContext, type Links } from './links';

/** The columns of one level. */
export interface Level {
  readonly name: TableColumn;
  readonly code?: TableColumn;
}

/** One node of a path, and the column that names it. */
interface PathPart {
  readonly name: string;
  readonly code: string;
  readonly column: TableColumn;
}

interface PathRules {
  /** Where a problem of a whole row is reported. */
  readonly column: TableColumn;
  /** Rows with the same path are different items, not a fault. */
  readonly repeats: boolean;
  /** "North" and "north" are one parent, as in a pivot table. In a file's path they are two. */
  readonly ignoresCase: boolean;
}

export function splitPath(text: string, separator: string): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}

export async function linkByPath(
  context: LinkContext,
  column: TableColumn,
  separator: string,
  nameColumn: TableColumn | undefined,
): Promise<Links> {
  const { table } = context;
  const links = await linkPaths(context, { column, repeats: !!nameColumn, ignoresCase: false }, (record) => {
    const names = splitPath(table.text(record, column), separator);
    if (nameColumn) names.push(table.text(record, nameColumn));
    return names.map((name) => ({ name, code: '', column }));
  });
  return { ...links, codes: undefined };
}

export async function linkByLevels(context: LinkContext, levels: Level[], repeats = false): Promise<Links> {
  const { table } = context;
  const isFilled = (part: PathPart | undefined): boolean => Boolean(part?.name);
  let above: PathPart[] = [];
  const links = await linkPaths(context, { column: levels[0].name, repeats, ignoresCase: true }, (record) => {
    const parts = levels.map((level) => {
      const code = level.code ? table.text(record, level.code) : '';
      return { name: table.text(record, level.name) || code, code, column: level.name };
    });
    const first = parts.findIndex(isFilled);
    if (first < 0) return [];
    above = parts.map((part, level) => (level < first ? above[level] : part));
    return above.filter(isFilled);
  });
  return levels.some(({ code }) => code) ? links : { ...links, codes: undefined };
}

async function linkPaths(
  { table, task, limits, problems }: LinkContext,
  { column, repeats, ignoresCase }: PathRules,
  pathOf: (record: number) => PathPart[],
): Promise<Links> {
  const parents: number[] = [];
  const records: number[] = [];
  const names: string[] = [];
  const codes: string[] = [];
  const nodes = new Map<string, number>();
  // Neighbouring rows share most of their path, which then needs no look-up.
  let previousPath: number[] = [];

  const keyOf = (parent: number, name: string, code: string): string =>
    `${parent}/${code}\0${ignoresCase ? name.toLowerCase() : name}`;
  const add = (parent: number, name: string, code: string, record: number): number => {
    if (parents.push(parent) > limits.rows) {
      throw fileError('limit', 'tooManyAncestors', { limit: limits.rows, row: table.place(record).row });
    }
    names.push(name);
    codes.push(code);
    nodes.set(keyOf(parent, name, code), parents.length - 1);
    return records.push(-1) - 1;
  };

  await task.each(table.size, (record) => {
    const path = pathOf(record);
    let parent = NO_PARENT;
    previousPath = path.map((part, level) => {
      // Some systems write an accent as a character of its own.
      const [name, code, previousNode] = [part.name.normalize(), part.code, previousPath[level]];
      const isSame =
        previousNode !== undefined &&
        parents[previousNode] === parent &&
        names[previousNode] === name &&
        codes[previousNode] === code;
      const node = isSame
        ? previousNode
        : (nodes.get(keyOf(parent, name, code)) ?? add(parent, name, code, record));
      if (names[node] === name) return (parent = node);
      // A row keeps its own spelling, unless it is the row of a parent that others have named.
      if (level === path.length - 1 && records[node] >= 0) return (parent = add(parent, name, code, record));
      const params = { text: excerpt(name), other: excerpt(names[node]) };
      problems.add('spelling', 'otherSpelling', params, table.place(record, part.column));
      return (parent = node);
    });
    let node = parent;
    if (!path.length) {
      problems.add('missing-key', 'noName', {}, table.place(record, column));
      node = add(NO_PARENT, '', '', record);
    } else if (records[node] >= 0) {
      if (!repeats) {
        const text = excerpt(path.map(({ name }) => name).join(' > '));
        problems.add(
          'duplicate-key',
          'samePath',
          { first: table.place(records[node]).row!, text },
          table.place(record, column),
        );
      }
      node = previousPath[previousPath.length - 1] = add(parents[node], names[node], codes[node], record);
    }
    records[node] = record;
  });
  return { parents, records, names, codes };
}
