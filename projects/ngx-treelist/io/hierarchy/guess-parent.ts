import { profileOf } from '../build/column-profile';
import { AMOUNT, CODE, ID, PARENT, SUPERIOR } from '../build/header-words';
import type { Table, TableColumn } from '../build/table';
import { excerpt, fileMessage } from '../messages';
import type { Task } from '../task';
import { looksTyped } from '../values/cells';
import { bareId, marksRoot, type IdPair } from './link-by-key';
import { ACCEPTED_SCORE, SUGGESTED_SCORE, type Proposal, type Trial } from './trial';

interface Pair extends IdPair {
  /** The share of the sample's parents that are some row's id. */
  readonly share: number;
}

const MAX_COLUMNS = 12;
const MAX_PAIRS = 3;

/** Pairs of an id column and a column that refers to it. */
export async function proposeParents(table: Table, task: Task): Promise<Proposal[]> {
  const named = table.columns.filter(({ words }) => PARENT.test(words) || SUPERIOR.test(words));
  const unnamed: TableColumn[] = [];
  await task.each(table.columns.length, (index) => {
    const column = table.columns[index];
    if (!named.includes(column) && mayReferToRows(table, column)) unnamed.push(column);
    return unnamed.length < MAX_COLUMNS;
  });
  const pairs = await matchIds(table, [...named.slice(0, MAX_COLUMNS), ...unnamed], task);
  return pairs
    .filter(({ id, parent, share }) =>
      named.includes(parent) ? share > 0 || hasOnlyRoots(table, id, parent) : share > 0.7,
    )
    .sort((a, b) => Number(named.includes(b.parent)) - Number(named.includes(a.parent)) || b.share - a.share)
    .slice(0, MAX_PAIRS)
    .map(({ id, parent }) => ({
      hierarchy: { kind: 'parent', id: id.key, parent: parent.key, ...fallbackFor(table, parent, pairs) },
      score: (trial) => score(parent, trial) + (idNameRank(id) < 2 ? 0.01 : 0),
      reason: ({ rows, children }) =>
        fileMessage('byParent', { column: excerpt(parent.title), id: excerpt(id.title), rows, children }),
    }));
}

/** Some trackers name a subtask's parent in one column, and a story's epic in another. */
function fallbackFor(
  table: Table,
  first: TableColumn,
  pairs: Pair[],
): { fallback?: { id: string; parent: string } } {
  const isEpic = ({ words }: TableColumn): boolean => words.includes('epic link');
  const other = pairs.find(
    ({ parent, share }) => share > 0.5 && (isEpic(first) ? PARENT.test(parent.words) : isEpic(parent)),
  );
  const adds = (record: number): boolean => !table.text(record, first) && !!table.text(record, other!.parent);
  return other && table.sampleRecords.some(adds)
    ? { fallback: { id: other.id.key, parent: other.parent.key } }
    : {};
}

function score({ words }: TableColumn, { foundParentShare, uniqueKeyShare, problems }: Trial): number {
  // A header that says "parent" is believed even where most parents were left out of the file.
  if (PARENT.test(words)) return ACCEPTED_SCORE + 0.36 * foundParentShare * uniqueKeyShare;
  if (SUPERIOR.test(words))
    return foundParentShare > 0.5
      ? ACCEPTED_SCORE + 0.33 * foundParentShare * uniqueKeyShare
      : foundParentShare;
  return foundParentShare > 0.9 && !problems.countOf('cycle')
    ? 0.72 * foundParentShare * uniqueKeyShare
    : SUGGESTED_SCORE * foundParentShare * uniqueKeyShare;
}

/** Small numbers match ids by chance, so a quantity must not count. Nor does a row's predecessor. */
function mayReferToRows(table: Table, column: TableColumn): boolean {
  if (
    AMOUNT.test(column.words) ||
    /predecessor|successor|depend|prerequisite|block|link|next|prev/.test(column.words)
  ) {
    return false;
  }
  const texts = table.sample(column);
  const values = texts.filter((text) => !marksRoot(text));
  const hasRoot = values.length < texts.length || texts.length < table.size;
  const isReference = !table.headerRow || /(?:id|key|code|ref)$/i.test(column.key);
  return hasRoot && values.length > 1 && (isReference || !values.some(looksTyped));
}

function hasOnlyRoots(table: Table, id: TableColumn, parent: TableColumn): boolean {
  const records = table.sampleRecords;
  const isRoot = (record: number): boolean =>
    marksRoot(table.text(record, parent)) || table.text(record, parent) === table.text(record, id);
  const hasMark = records.some((record) => table.text(record, parent) === '0');
  return PARENT.test(parent.words) && (ID.test(id.words) || hasMark) && records.every(isRoot);
}

/** For each of the columns, the id column in which most of its values are found. */
async function matchIds(table: Table, columns: TableColumn[], task: Task): Promise<Pair[]> {
  const best = new Map<TableColumn, Pair>();
  const samples = columns.map((column) => ({ parent: column, texts: table.sample(column) }));
  for (const id of columns.length ? idCandidates(table) : []) {
    const unmatched = samples.filter(({ parent }) => parent !== id && (best.get(parent)?.share ?? 0) < 0.99);
    const wanted = unmatched.map(({ parent, texts }) => {
      const own = table.sample(id);
      const keys = texts.filter((text, index) => !marksRoot(text) && text !== own[index]).map(bareId);
      return { parent, keys };
    });
    const unseen = new Set(wanted.flatMap(({ keys }) => keys));
    // A parent may be anywhere in the file, even in its last row.
    await task.each(table.size, (record) => {
      unseen.delete(bareId(table.text(record, id)));
      return unseen.size > 0;
    });
    for (const { parent, keys } of wanted) {
      const share = keys.filter((key) => !unseen.has(key)).length / (keys.length || 1);
      if (share <= (best.get(parent)?.share ?? -1)) continue;
      // Deleting first leaves the pairs in the order of their id columns, which settles a tie.
      best.delete(parent);
      best.set(parent, { id, parent, share });
    }
  }
  return [...best.values()];
}

/** Columns of mostly distinct values, those named like ids first. */
function idCandidates(table: Table): TableColumn[] {
  const candidates: TableColumn[] = [];
  for (const column of [...table.columns].sort((a, b) => idNameRank(a) - idNameRank(b))) {
    const { distinct, filled } = profileOf(table, column);
    const isKey = !PARENT.test(column.words) && distinct * filled >= (idNameRank(column) ? 0.75 : 0.5);
    if (isKey && candidates.push(column) === MAX_COLUMNS) break;
  }
  return candidates;
}

function idNameRank({ words, key }: TableColumn): number {
  return ID.test(words) ? 0 : CODE.test(words) || /(?:id|key|code)$/i.test(key) ? 1 : 2;
}
