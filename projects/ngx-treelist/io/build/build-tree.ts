import { ProblemLog, fileError } from '../errors';
import { guessHierarchy, type Guess } from '../hierarchy/guess-hierarchy';
import { link } from '../hierarchy/link';
import { checkLimit, type ImportLimits } from '../limits';
import { excerpt, fileMessage, quote } from '../messages';
import { readTreeFile, type FileInput } from '../read/read-tree-file';
import type { ReadFile, ReadOptions, ReadSheet, TreeFile } from '../read/tree-file';
import { Task } from '../task';
import { TypeGuesser } from '../values/column-types';
import { surveyColumns } from '../values/survey-columns';
import { findIds } from './ids';
import type { BuildOptions, ImportColumn, ImportedTree } from './imported-tree';
import { buildLayout, type Layout } from './layout';
import { makeRows } from './make-rows';
import { readTable } from './read-table';
import type { Table } from './table';

const memos = new WeakMap<object, Map<string, { input: string; result: unknown }>>();

/** Keeps each step's last result, so that correcting one guess repeats only the work that depends on it. */
async function memo<T>(owner: object, step: string, input: unknown, work: () => Promise<T>): Promise<T> {
  const steps = memos.get(owner) ?? memos.set(owner, new Map()).get(owner)!;
  const [last, key] = [steps.get(step), JSON.stringify([input])];
  if (last?.input === key) return last.result as T;
  const result = await work();
  steps.set(step, { input: key, result });
  return result;
}

/**
 * Reads a CSV, TSV, XLSX or JSON file and builds its tree, like `readTreeFile` followed by `buildTree`.
 * Rejects with a `TreeFileError` if the file cannot be read or exceeds a limit.
 *
 * @example
 * ```ts
 * const { rows, columns, problems } = await importTree('id,parent,name\n1,,Tools\n2,1,Saws');
 * ```
 */
export async function importTree(
  input: FileInput,
  options: ReadOptions & BuildOptions = {},
): Promise<ImportedTree> {
  const withHalfProgress = (start: number): ReadOptions & BuildOptions => ({
    ...options,
    onProgress: (fraction) => options.onProgress?.(start + fraction / 2),
  });
  return buildTree(await readTreeFile(input, withHalfProgress(0)), withHalfProgress(0.5));
}

/**
 * Turns the result of `readTreeFile` into rows with ids and parent ids. To correct a guess, call it again with
 * the same file and other options. The file is not read again.
 */
export async function buildTree(treeFile: TreeFile, options: BuildOptions = {}): Promise<ImportedTree> {
  const file = treeFile as ReadFile;
  if (!file?.limits) throw fileError('option', 'notRead');
  const task = new Task(options);
  const problems = new ProblemLog();
  task.stage(0, 0.1);
  const sheet = await chooseSheet(file, options.sheet, problems, task);
  const table = await tableOf(sheet, options.headerRow, task);
  checkLimit(file.limits, 'cells', table.size * table.columns.length);

  task.stage(0.1, 0.3);
  const guess = options.hierarchy ? undefined : await guessFor(table, file.limits, task);
  const hierarchy = options.hierarchy ?? guess!.hierarchy;
  const context = { table, task, problems, limits: file.limits };
  const { links, ids, linkProblems } = await memo(table, 'links', hierarchy, async () => {
    task.stage(0.3, 0.35);
    const linkProblems = guess?.trial?.problems ?? new ProblemLog();
    const links = guess?.trial?.links ?? (await link(hierarchy, { ...context, problems: linkProblems }));
    task.stage(0.35, 0.4);
    return { links, linkProblems, ids: await findIds(table, hierarchy, links, task) };
  });
  checkLimit(file.limits, 'cells', links.parents.length * table.columns.length);

  const surveys = await memo(table, 'surveys', null, () => surveyColumns(table, task, [0.4, 0.7]));
  const types = new TypeGuesser(file, table, surveys, problems);
  const layout = buildLayout({ table, hierarchy, links, types, ids }, options);
  task.stage(0.7, 1);
  const rows = await makeRows(layout, links, options.preview, context);

  const logs = [sheet.problems, table.problems, linkProblems, problems];
  return task.finish({
    rows,
    rowCount: links.parents.length,
    idField: layout.idField,
    parentIdField: layout.parentIdField,
    columns: describeColumns(layout),
    problems: [...file.problems, ...logs.flatMap(({ listed }) => listed)].sort(
      (a, b) => (a.row ?? 0) - (b.row ?? 0),
    ),
    problemCount: logs.reduce((sum, { count }) => sum + count, file.problems.length),
    fileColumns: table.columns.map(({ key, title, index }) => ({ key, title, column: index + 1 })),
    sheet: file.sheets.indexOf(sheet),
    headerRow: table.headerRow,
    hierarchy,
    hierarchyReason: guess?.reason ?? fileMessage('byChoice'),
    hierarchyCandidates: guess?.candidates ?? [],
  });
}

function tableOf(sheet: ReadSheet, headerRow: number | undefined, task: Task): Promise<Table> {
  return memo(sheet, 'table', headerRow, () => readTable(sheet, headerRow, task));
}

function guessFor(table: Table, limits: ImportLimits, task: Task): Promise<Guess> {
  return memo(table, 'guess', null, () => guessHierarchy({ table, limits, task }));
}

/** Unless one is chosen: the first visible sheet with a hierarchy, or else the longest. */
async function chooseSheet(
  { sheets, limits }: ReadFile,
  chosen: BuildOptions['sheet'],
  problems: ProblemLog,
  task: Task,
): Promise<ReadSheet> {
  const list = (some: readonly ReadSheet[]): string => some.map(({ name }) => quote(name)).join(', ');
  if (chosen !== undefined) {
    const sheet = typeof chosen === 'number' ? sheets[chosen] : sheets.find(({ name }) => name === chosen);
    if (sheet) return sheet;
    throw fileError('option', 'noSuchSheet', { text: excerpt(chosen), names: list(sheets) });
  }
  const filled = sheets.filter(({ rows }) => rows.length);
  if (filled.length < 2) return filled[0] ?? sheets[0];
  const visible = filled.some(({ hidden }) => !hidden) ? filled.filter(({ hidden }) => !hidden) : filled;
  let best = visible.reduce((longest, sheet) => (sheet.rows.length > longest.rows.length ? sheet : longest));
  for (const sheet of visible) {
    const { hierarchy } = await guessFor(await tableOf(sheet, undefined, task), limits, task);
    if (hierarchy.kind === 'none') continue;
    best = sheet;
    break;
  }
  const names = list(filled.filter((sheet) => sheet !== best));
  problems.add('other-sheets', 'otherSheets', { text: excerpt(best.name), names });
  return best;
}

function describeColumns(layout: Layout): ImportColumn[] {
  return layout.columns.map((column) => {
    const { key, field, title, type, format, needs, ambiguous } = column;
    const expandable = column === layout.name;
    return {
      key,
      field,
      title,
      type,
      ...(format && { format }),
      ...(needs && { needs, ambiguous }),
      ...(expandable && { expandable }),
    };
  });
}
