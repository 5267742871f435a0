import { LEVEL } from '../build/header-words';
import type { Table, TableColumn } from '../build/table';
import { excerpt, fileMessage } from '../messages';
import type { Task } from '../task';
import { indentOf, levelOf } from './link-by-depth';
import { NO_PARENT } from './links';
import { SUGGESTED_SCORE, type Proposal, type Trial } from './trial';

const TOTAL_WORD = /total|summe|gesamt|\bsum\b|合計|合计|小計|итого/i;
const MAX_GROUPS_SAMPLED = 200;

/** A column of depths: `2`, `..2` or `Tier 2`. */
export function proposeLevel(table: Table, column: TableColumn): Proposal | undefined {
  const texts = table.sample(column).filter(Boolean);
  const levels = texts.flatMap((text) => levelOf(text) ?? []);
  const isExportedLevel = column === table.exportedLevelColumn;
  const saysLevel =
    texts.every((text) => /^(?:level|tier)/i.test(text)) &&
    !/priority|risk|support|severity/.test(column.words);
  if (!isExportedLevel) {
    if ((!LEVEL.test(column.words) && !saysLevel) || levels.length < texts.length * 0.75) return undefined;
    if (levels[0] !== Math.min(...levels) || !levels.includes(levels[0] + 1)) return undefined;
  }
  // In a list sorted by level, the rows above a row say nothing about its parent.
  const isSorted = levels.length > 5 && levels.every((level, index) => !index || level >= levels[index - 1]);
  const isSortedByLevel =
    isSorted && levels.some((level, index) => level === levels[index + 1] && level < levels.at(-1)!);
  // Customers and tickets have tiers too. In a tree, nearly every top row has rows under it.
  const rootCount = levels.filter((level) => level === levels[0]).length;
  const childlessRoots = levels.filter(
    (level, index) => level === levels[0] && !(levels[index + 1] > level),
  ).length;
  const isRating =
    (column.words === 'tier' || !LEVEL.test(column.words)) && childlessRoots > rootCount * 0.25;
  return {
    hierarchy: { kind: 'level', column: column.key },
    score: ({ problems, rows }) => {
      if (isExportedLevel) return 1;
      const jumps = problems.countOf('missing-parent');
      if (isSortedByLevel || isRating || jumps > Math.max(1, rows * 0.05))
        return SUGGESTED_SCORE * (1 - jumps / rows);
      return (LEVEL.test(column.words) ? 0.86 : 0.7) - (0.4 * jumps) / rows;
    },
    reason: ({ rows, children }) => fileMessage('byLevel', { column: excerpt(column.title), rows, children }),
  };
}

export function proposeIndent(table: Table, column: TableColumn): Proposal | undefined {
  const widths = table.sampleRecords.flatMap((record) =>
    table.text(record, column) ? indentOf(table, record, column) : [],
  );
  const indented = widths.filter((width) => width > widths[0]);
  if (!indented.length || widths.some((width) => width < widths[0])) return undefined;
  // Numbers are padded to line them up on the right.
  if (
    table.sample(column).every((text) => /^[-\d.,]*$/.test(text)) &&
    !/\.\d+\./.test(table.sample(column).join(' '))
  )
    return undefined;
  // An occasional single space is a typing mistake, not an indent.
  const isSingleSpace = Math.min(...indented) - widths[0] === 1;
  if (isSingleSpace && new Set(indented).size === 1) return undefined;
  return {
    hierarchy: { kind: 'indent', column: column.key },
    score: ({ rows, children }) =>
      children >= rows * 0.2 && (!isSingleSpace || children > rows / 2) ? 0.74 : SUGGESTED_SCORE,
    reason: ({ rows, children }) =>
      fileMessage('byIndent', { column: excerpt(column.title), rows, children }),
  };
}

/** JSON's nesting, or a workbook's row groups with their parents above and below. */
export async function proposeNesting(table: Table, task: Task): Promise<Proposal[]> {
  const { depths, hasJsonKeys, summaryBelow } = table.sheet;
  if (!depths) return [];
  const depthOf = (record: number): number => depths[table.rowIndexes[record]] ?? 0;
  let least = depthOf(0);
  // A group has no parent above where the depth rises by two, or at the start. Likewise below.
  let [steps, rises, falls] = [0, 0, 0];
  await task.each(table.size - 1, (record) => {
    const step = depthOf(record + 1) - depthOf(record);
    least = Math.min(least, depthOf(record + 1));
    if (step) steps++;
    if (step > 1) rises++;
    if (step < -1) falls++;
  });
  if (!steps) return [];
  if (hasJsonKeys) {
    return [
      {
        hierarchy: { kind: 'nesting' },
        score: () => 0.98,
        reason: ({ rows, children }) => fileMessage('byNesting', { rows, children }),
      },
    ];
  }
  const missingParents = [
    rises + Number(depthOf(0) > least),
    falls + Number(depthOf(table.size - 1) > least),
  ];
  return [false, true].map((below) => ({
    hierarchy: below ? { kind: 'nesting', parentsBelow: true } : { kind: 'nesting' },
    // Many people group rows under headings and leave the sheet's setting at "below", so it counts least.
    score: (trial) =>
      missingParents[Number(below)] > missingParents[Number(!below)]
        ? SUGGESTED_SCORE
        : 0.79 + 0.03 * summaryShare(table, trial) + (below === summaryBelow ? 0.005 : 0),
    reason: () => fileMessage(below ? 'byGroupsBelow' : 'byGroupsAbove'),
  }));
}

/** The share of the parents that look like one: they sum their children, say "total", or are a bare heading. */
function summaryShare(table: Table, { links: { parents } }: Trial): number {
  const groups = new Map<number, number[]>();
  for (let record = 0; record < parents.length && groups.size <= MAX_GROUPS_SAMPLED; record++) {
    const parent = parents[record];
    if (parent !== NO_PARENT) (groups.get(parent) ?? groups.set(parent, []).get(parent)!).push(record);
  }
  const columns = table.columns.slice(0, 20);
  const filled = (record: number): number => columns.filter((column) => table.text(record, column)).length;
  const summaries = [...groups].filter(([parent, children]) => {
    if (parent < children[0] && filled(parent) === 1 && filled(children[0]) > 1) return true;
    return columns.some((column) => {
      const cell = table.cell(parent, column);
      if (typeof cell !== 'number') return TOTAL_WORD.test(table.text(parent, column));
      const sum = children.reduce((total, child) => total + (Number(table.cell(child, column)) || 0), 0);
      return cell !== 0 && Math.abs(sum - cell) < Math.abs(cell) * 1e-6;
    });
  });
  return summaries.length / (groups.size || 1);
}
