import { namingColumn, profileOf } from '../build/column-profile';
import { AMOUNT, CODE, CONTACT, GROUP, LEVEL, NAME, NAME_OF } from '../build/header-words';
import type { Table, TableColumn } from '../build/table';
import { fileMessage } from '../messages';
import type { Task } from '../task';
import { levelsHierarchy, stemOf, titlesOf } from './level-columns';
import type { Level } from './link-by-path';
import { NO_PARENT } from './links';
import { SUGGESTED_SCORE, type Proposal, type Trial } from './trial';

/** A possible level with its values in the sample. */
interface SampledLevel extends Level {
  readonly values: readonly string[];
  readonly distinct: number;
  /** Its header is a word for a set of things. */
  readonly isGroup: boolean;
  /** Its equal values stand together. */
  readonly isSorted: boolean;
}

interface Chain {
  readonly levels: readonly SampledLevel[];
  readonly repeats: boolean;
  /** The score if every name turns out to have one parent. */
  readonly evidence: number;
}

const MAX_LEVELS_TRIED = 30;
/** A name belongs under one parent, which a status or an owner does not. Some towns share a name, though. */
const MIN_SINGLE_PARENT_SHARE = 0.8;

/** Columns that go from broad to narrow, such as continent, country and city, anywhere in the row. */
export async function proposeLevels(table: Table, possible: Level[], task: Task): Promise<Proposal[]> {
  const all: SampledLevel[] = [];
  for (const level of possible.slice(0, MAX_LEVELS_TRIED)) {
    all.push(sampleLevel(table, level));
    await task.pause();
  }
  const chains: Chain[] = [];
  for (const order of [all, [...all].reverse()]) {
    for (let start = 0; start < order.length; start++) {
      const chain = scoreChain(table, narrowingChain(table, order.slice(start)), all);
      if (chain) chains.push(chain);
      await task.pause();
    }
  }
  chains.sort((a, b) => b.evidence - a.evidence || b.levels.length - a.levels.length);
  const separateChains = chains.filter(
    (chain, at) => !chains.slice(0, at).some(({ levels }) => levels.includes(chain.levels[0])),
  );
  return separateChains.slice(0, 2).map(({ levels, repeats, evidence }) => ({
    hierarchy: levelsHierarchy(levels, repeats),
    score: async (trial) => {
      const oneParent = levels.every(({ code, isGroup }) => code || isGroup)
        ? 1
        : await oneParentShare(trial, task);
      // Parents that have hardly more than one row each group nothing.
      return trial.children && trial.added < trial.rows * (levels.length - 1) * 0.9
        ? evidence * Math.min(1, 0.2 + oneParent) * trial.uniqueKeyShare
        : 0;
    },
    reason: ({ added }) => fileMessage('byLevels', { names: titlesOf(levels), added }),
  }));
}

function sampleLevel(table: Table, level: Level): SampledLevel {
  const codes = level.code && table.sample(level.code);
  let values = table.sample(level.name).map((name, at) => `${codes?.[at] ?? ''}${name.toLowerCase()}`);
  const { filled, distinct: own } = profileOf(table, level.name);
  // A pivot table names each group only in its first row.
  if (values[0] && filled < 0.7 && own > 0.7) {
    let above = '';
    values = values.map((value) => (above = value || above));
  }
  const distinct = new Set(values.filter(Boolean)).size;
  const runs = values.filter((value, at) => value && value !== values[at - 1]).length;
  return {
    ...level,
    values,
    distinct,
    isGroup: GROUP.test(stemOf(level.name)),
    isSorted: runs <= distinct * 1.2,
  };
}

/** The first of the levels, and those after it for as long as each divides the one before. */
function narrowingChain(table: Table, [first, ...rest]: readonly SampledLevel[]): SampledLevel[] {
  const chain = [first];
  const isFilled = ({ values }: SampledLevel): boolean =>
    values.filter(Boolean).length >= values.length * 0.8;
  if (!isFilled(first) || (first.distinct < 2 && !first.isGroup && !first.code)) return [];
  for (const next of rest) {
    const last = chain.at(-1)!;
    const areGroups = last.isGroup && next.isGroup;
    if (areDistinct(chain) || !(areGroups || areNeighbours(table, last, next))) break;
    // Sorted pairs of code and name are meant as levels, although an agency may come under several headings.
    const isStated =
      (areGroups || (last.code && next.code)) && first.isSorted && next.name.index > last.name.index;
    const divides =
      next.distinct > last.distinct && next.distinct >= countPaths([last, next]) * MIN_SINGLE_PARENT_SHARE;
    if (!divides && !(isStated && next.distinct > 1)) break;
    chain.push(next);
  }
  // What follows the narrowest level describes it.
  const most = Math.max(...chain.map(({ distinct }) => distinct));
  return chain.slice(0, chain.findLastIndex(({ distinct }) => distinct === most) + 1);
}

/** Adds the column that names the rows, if the chain ends in groups, and weighs the evidence. */
function scoreChain(table: Table, chain: SampledLevel[], all: readonly SampledLevel[]): Chain | undefined {
  if (!chain.length) return undefined;
  const isWhole = areDistinct(chain);
  const finer = all.filter(
    (level) =>
      !chain.includes(level) &&
      level.distinct > chain.at(-1)!.distinct &&
      (!isWhole || (NAME.test(level.name.words) && chain.at(-1)!.isGroup)),
  );
  const name = namingColumn(
    table,
    finer.map((level) => level.name),
  );
  const leaf = finer.find(
    (level) =>
      level.name === name && (NAME.test(name.words) || NAME_OF.test(name.words) || areDistinct([level])),
  );
  const levels = leaf ? [...chain, leaf] : chain;
  const groups = levels.slice(0, -1).filter(({ distinct }) => distinct > 1);
  const rows = table.sampleRecords.length;
  if (!groups.length || rows < 4 || groups[0].distinct > rows / 2 + 1) return undefined;
  if (
    profileOf(table, levels.at(-1)!.name).names < 0.5 &&
    profileOf(table, groups[0].name).names < 0.5 &&
    !groups[0].isGroup &&
    groups.length < 2
  )
    return undefined;

  const repeats = !areDistinct(levels);
  const stated = groups.filter(({ isGroup, code }) => isGroup || code).length / groups.length;
  if (groups.length > 1) {
    const isClear =
      (stated > 0 || groups[0].isSorted || (rows >= 30 && !repeats)) &&
      !describesRecords(table, levels, groups[0]);
    return {
      levels,
      repeats,
      evidence: isClear ? 0.66 + 0.06 * stated + 0.005 * Math.min(4, levels.length) : SUGGESTED_SCORE,
    };
  }
  // Any list can be grouped by one of its columns. It is meant so only if the file is laid out that way.
  const [group] = groups;
  const leads =
    !leaf && group.name.index < levels.at(-1)!.name.index && (!table.sheet.hasJsonKeys || group.code);
  const isFirst = table.columns.indexOf(group.code ?? group.name) < 3;
  const isLaidOut = stated ? isFirst || group.isSorted : isFirst && group.isSorted;
  // If the only other columns are numbers, two name columns are a hierarchy whatever the order of the rows.
  const hasOnlyFigures = table.columns.every(
    (column) => levels.some(({ name }) => name === column) || profileOf(table, column).typed >= 0.5,
  );
  const isPair = isFirst && hasOnlyFigures && !LEVEL.test(group.name.words);
  const isClear = leads && !repeats && (isLaidOut || isPair);
  return isClear || stated || leads
    ? { levels, repeats, evidence: isClear ? 0.64 : SUGGESTED_SCORE }
    : undefined;
}

/** Whether the groups are just some of the facts after each row's name, as a customer's city and country are. */
function describesRecords(table: Table, levels: readonly SampledLevel[], broadest: SampledLevel): boolean {
  if (levels.at(-1)!.name.index > broadest.name.index) return false;
  const others = table.columns.filter(
    (column) => !levels.some(({ name, code }) => column === name || column === code),
  );
  if (others.some(({ words }) => CONTACT.test(words))) return true;
  const isFact = (column: TableColumn): boolean => {
    const { isAttribute, names } = profileOf(table, column);
    const { words } = column;
    return !CODE.test(words) && !GROUP.test(words) && (isAttribute || names > 0.5 || AMOUNT.test(words));
  };
  return !broadest.isSorted && others.some(isFact);
}

/** Whether nothing but codes stands between two levels. */
function areNeighbours(table: Table, first: Level, second: Level): boolean {
  const [from, to] = [first.name.index, second.name.index].sort((a, b) => a - b);
  const between = table.columns.filter(({ index }) => index > from && index < to);
  return between.every((column) => column === first.code || column === second.code);
}

function countPaths(levels: readonly SampledLevel[]): number {
  const last = levels.at(-1)!.values;
  return new Set(
    last.flatMap((value, at) => (value ? levels.map(({ values }) => values[at]).join('\0') : [])),
  ).size;
}

function areDistinct(levels: readonly SampledLevel[]): boolean {
  const last = levels.at(-1)!.values;
  return countPaths(levels) >= Math.max(last.length * 0.6, last.filter(Boolean).length * 0.95);
}

/** Of the parents below the roots in the whole file, the share whose name comes up under no other parent. */
async function oneParentShare({ links: { parents, names, records } }: Trial, task: Task): Promise<number> {
  const seen = new Set<string>();
  const depths = new Uint8Array(parents.length);
  let count = 0;
  await task.each(parents.length, (node) => {
    if (parents[node] === NO_PARENT) return;
    depths[node] = depths[parents[node]] + 1;
    if (records![node] >= 0) return;
    seen.add(`${depths[node]}/${names![node]}`);
    count++;
  });
  return count ? seen.size / count : 1;
}
