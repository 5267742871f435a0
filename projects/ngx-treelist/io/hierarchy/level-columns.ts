import { profileOf } from '../build/column-profile';
import { CODE, CODE_OR_NAME } from '../build/header-words';
import type { ImportHierarchy } from '../build/imported-tree';
import type { Table, TableColumn } from '../build/table';
import { quote } from '../messages';
import type { Task } from '../task';
import type { Level } from './link-by-path';

const MAX_COLUMNS = 100;

/** The columns that could be levels, each with the column of its codes if it has one. */
export async function possibleLevels(table: Table, task: Task): Promise<Level[]> {
  const columns = table.columns.slice(0, MAX_COLUMNS);
  const isCode = (column: TableColumn): boolean =>
    CODE.test(column.words) || profileOf(table, column).codes > 0.9;
  const levels: Level[] = [];
  const taken = new Set<TableColumn>();
  for (const name of columns) {
    const { typed, names, isAttribute } = profileOf(table, name);
    if (typed >= 0.5 || isAttribute || CODE.test(name.words)) continue;
    const free =
      names > 0.5 ? columns.filter((other) => other !== name && !taken.has(other) && isCode(other)) : [];
    const stem = stemOf(name);
    const code =
      free.find((other) => stem && stemOf(other) === stem) ??
      free.find((other) => other.index === name.index - 1 && alwaysOccurTogether(table, other, name));
    if (code) taken.add(code);
    levels.push({ name, code });
    await task.pause();
  }
  return levels.filter(({ name }) => !taken.has(name));
}

export function levelsHierarchy(levels: readonly Level[], repeats = false): ImportHierarchy {
  return {
    kind: 'levels',
    columns: levels.map(({ name }) => name.key),
    ...(levels.some(({ code }) => code) && { codes: levels.map(({ code }) => code?.key ?? null) }),
    ...(repeats && { repeats }),
  };
}

export function titlesOf(levels: readonly Level[]): string {
  return levels.map(({ name }) => quote(name.title)).join(', ');
}

/** "Unit code" and "Unit name" both give `unit`. */
export function stemOf({ words }: TableColumn): string {
  return words.replace(CODE_OR_NAME, '').replace(/ +/g, ' ').trim();
}

/** Whether a code and a name recur, and always together. */
function alwaysOccurTogether(table: Table, code: TableColumn, name: TableColumn): boolean {
  const [codes, names] = [table.sample(code), table.sample(name)];
  const pairs = new Set(codes.map((text, index) => `${text}\0${names[index]}`)).size;
  return (
    pairs > 1 &&
    pairs < codes.length * 0.7 &&
    pairs === new Set(codes).size &&
    pairs <= new Set(names).size * 1.1
  );
}
