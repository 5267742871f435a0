import { namingColumn, profileOf } from '../build/column-profile';
import { NAME, NUMBERED_LEVEL, PARENT } from '../build/header-words';
import type { Table, TableColumn } from '../build/table';
import { fileMessage } from '../messages';
import type { Task } from '../task';
import { levelsHierarchy, titlesOf } from './level-columns';
import type { Level } from './link-by-path';
import { SUGGESTED_SCORE, type Proposal } from './trial';

const MAX_LEVELS = 20;
const MAX_START_COLUMN = 20;
const MAX_RECORDS_SAMPLED = 500;

/** Proposes level columns that can be recognised by their headers or by their layout. */
export async function proposeSteps(table: Table, possible: Level[], task: Task): Promise<Proposal[]> {
  const proposals = [namedLevels(table, possible), parentsWithoutRows(table, possible)];
  if (!table.sheet.hasJsonKeys) proposals.push(await steppedLevels(table, task));
  return proposals.filter((proposal) => proposal !== undefined);
}

/** "Category" and "Parent category", where the parents are only named. */
function parentsWithoutRows(table: Table, possible: Level[]): Proposal | undefined {
  const parent = possible.find(({ name }) => PARENT.test(name.words) && profileOf(table, name).names > 0.8);
  const name = namingColumn(
    table,
    possible.flatMap((level) => (level === parent ? [] : level.name)),
  );
  if (!parent || !name || profileOf(table, parent.name).filled < 1) return undefined;
  const names = new Set(table.sample(name));
  if (table.sample(parent.name).some((text) => names.has(text))) return undefined;
  const levels = [parent, { name }];
  return {
    hierarchy: levelsHierarchy(levels),
    score: ({ added, rows, uniqueKeyShare }) => (added <= rows / 2 ? 0.62 * uniqueKeyShare : 0),
    reason: ({ added }) => fileMessage('byLevels', { names: titlesOf(levels), added }),
  };
}

/** "Level 1", "Level 2"..., "Title 1", "Title 2"... or "Category", "Subcategory"... */
function namedLevels(table: Table, possible: Level[]): Proposal | undefined {
  const levelOf = (name: TableColumn): Level => possible.find((level) => level.name === name) ?? { name };
  const usable = table.columns.filter(
    (column) => profileOf(table, column).typed < 0.5 && !possible.some(({ code }) => code === column),
  );
  const numbered = usable.flatMap((column) => {
    const [, word, number] = NUMBERED_LEVEL.exec(column.words) ?? [];
    return word ? { column, word, number: Number(number) } : [];
  });
  const series = numbered
    .filter(
      ({ word, number }, index) =>
        word === numbered[0].word && numbered.findIndex((other) => other.number === number) === index,
    )
    .sort((a, b) => a.number - b.number)
    .map(({ column }) => column);
  const columns =
    series.length > 1
      ? series
      : usable.filter(({ words }) => /^(?:(?:main|sub) ?)*category(?: name)?$/.test(words));
  if (columns.length < 2) return undefined;
  // Two titles in a row may as well be two languages.
  if (numbered[0]?.word === 'title' && !hasSteppedLayout(samplesOf(table, columns))) return undefined;

  const levels = columns.map(levelOf);
  const repeats = (): boolean =>
    !areDistinct(
      samplesOf(
        table,
        levels.map(({ name }) => name),
      ),
    );
  if (repeats()) {
    const others = possible.filter(({ name }) => !columns.includes(name));
    const leaf =
      others.find(({ name }) => NAME.test(name.words)) ??
      others.find(
        ({ name }) => name.index > columns.at(-1)!.index && name.index <= columns.at(-1)!.index + 2,
      );
    if (leaf) levels.push(leaf);
  }
  return {
    hierarchy: levelsHierarchy(levels, repeats()),
    score: ({ children, uniqueKeyShare }) => (children ? 0.7 + 0.11 * uniqueKeyShare : 0),
    reason: ({ rows, children }) => fileMessage('bySteps', { names: titlesOf(levels), rows, children }),
  };
}

/** The longest run of neighbouring columns in which each parent has a row of its own. */
async function steppedLevels(table: Table, task: Task): Promise<Proposal | undefined> {
  const holdsNames = (column: TableColumn): boolean =>
    profileOf(table, column).typed < 0.5 ||
    table.sample(column).every((text) => /^$|^\d+(?:[.-]\d+)*\.?$/.test(text));
  let best: TableColumn[] = [];
  for (let start = 0; start < Math.min(table.columns.length, MAX_START_COLUMN); start++) {
    const run = table.columns.slice(start, start + MAX_LEVELS);
    if (!table.text(0, run[0]) || profileOf(table, run[0]).isAttribute || run.length <= best.length) continue;
    const end = run.findIndex((column) => !holdsNames(column));
    const samples = samplesOf(table, end < 0 ? run : run.slice(0, end));
    for (let count = samples.length; count > Math.max(1, best.length); count--) {
      const isNumbers = run.slice(0, count).some((column) => profileOf(table, column).typed >= 0.5);
      // Debit and credit columns also have one value a row, so numbers need at least three columns.
      const fits = isNumbers
        ? count > 2 && isStaircase(samples.slice(0, count))
        : hasSteppedLayout(samples.slice(0, count));
      if (fits && samples[count - 1].some(Boolean)) best = run.slice(0, count);
      await task.pause();
    }
  }
  if (!best.length) return undefined;
  const levels = best.map((name) => ({ name }));
  return {
    hierarchy: levelsHierarchy(levels),
    score: ({ children, added, rows, uniqueKeyShare }) =>
      !children ? 0 : added > rows * 0.1 ? SUGGESTED_SCORE : 0.66 + 0.1 * uniqueKeyShare,
    reason: ({ rows, children }) => fileMessage('bySteps', { names: titlesOf(levels), rows, children }),
  };
}

/** The first records, since a row's place depends on the rows above it. */
function samplesOf(table: Table, columns: TableColumn[]): string[][] {
  const length = Math.min(table.size, MAX_RECORDS_SAMPLED);
  return columns.map((column) => Array.from({ length }, (_, record) => table.text(record, column)));
}

function hasSteppedLayout(samples: string[][]): boolean {
  return isStaircase(samples) || isRagged(samples);
}

/** One name a row, each at most a column right of the one before. A few rows may skip one. */
function isStaircase(samples: string[][]): boolean {
  let [previous, skips] = [-1, 0];
  const isOneEach = samples[0].every((_, record) => {
    const filled = samples.flatMap((texts, level) => (texts[record] ? level : []));
    if (!filled.length) return ++skips;
    if (filled[0] > previous + 1) skips++;
    previous = filled[0];
    return filled.length === 1;
  });
  return isOneEach && skips <= samples[0].length * 0.1;
}

/** Each row repeats its parent's row and adds a name. */
function isRagged(samples: string[][]): boolean {
  const paths = samples[0].map((_, record) =>
    samples
      .map((texts) => texts[record])
      .join('\0')
      .replace(/\0+$/, ''),
  );
  const known = new Set(paths);
  const deep = paths.filter((path) => path.includes('\0'));
  const withParent = deep.filter((path) => known.has(path.slice(0, path.lastIndexOf('\0'))));
  return deep.length > 1 && withParent.length >= deep.length * 0.9 && known.size >= paths.length * 0.95;
}

/** Whether the rows differ, with blanks on the left taken from the row above. */
function areDistinct(samples: string[][]): boolean {
  let above: string[] = [];
  const paths = samples[0].map((_, record) => {
    const first = samples.findIndex((texts) => texts[record]);
    above = samples.map((texts, level) => (level < first ? (above[level] ?? '') : texts[record]));
    return above.join('\0');
  });
  return new Set(paths).size >= paths.length * 0.95;
}
