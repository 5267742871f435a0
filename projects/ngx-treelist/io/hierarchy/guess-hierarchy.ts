import type { ImportHierarchy, ImportHierarchyCandidate } from '../build/imported-tree';
import { LEVEL, OUTLINE, PATH } from '../build/header-words';
import type { Table, TableColumn } from '../build/table';
import { TreeFileError } from '../errors';
import { fileMessage, type FileMessage } from '../messages';
import { proposeCode, proposeOutline } from './guess-code';
import { proposeIndent, proposeLevel, proposeNesting } from './guess-depth';
import { proposeLevels } from './guess-levels';
import { proposeParents } from './guess-parent';
import { proposePath } from './guess-path';
import { proposeSteps } from './guess-steps';
import { possibleLevels } from './level-columns';
import type { Links } from './links';
import { ACCEPTED_SCORE, tryHierarchy, type GuessContext, type Proposal, type Trial } from './trial';

export interface Guess {
  readonly hierarchy: ImportHierarchy;
  readonly reason: FileMessage;
  readonly candidates: readonly ImportHierarchyCandidate[];
  /** Kept so that the rows need not be linked again. */
  readonly trial?: Trial;
}

const MAX_COLUMNS_TRIED = 60;
/** Each trial reads the whole file, so a file of many like columns does not get one for each. */
const MAX_TRIALS_PER_KIND = 3;
/** In a table this large, seconds are not spent on candidates that can no longer win. */
const LARGE_TABLE = 100_000;
const UNBEATABLE_SCORE = 0.95;
const MIN_CANDIDATE_SCORE = 0.3;
const MAX_CANDIDATES = 4;

/** Scores each hierarchy that the file suggests on all its rows, and takes the best if it is clearly good. */
export async function guessHierarchy(context: GuessContext): Promise<Guess> {
  const tried: (ImportHierarchyCandidate & { trial?: Trial })[] = [];
  for (const proposal of await propose(context)) {
    const { hierarchy } = proposal;
    if (context.table.size > LARGE_TABLE && tried.some(({ score }) => score >= UNBEATABLE_SCORE)) break;
    try {
      const trial = await tryHierarchy(hierarchy, context);
      const score = Math.round((await proposal.score(trial)) * 1000) / 1000;
      if (score >= MIN_CANDIDATE_SCORE)
        tried.push({ hierarchy, score, reason: proposal.reason(trial), trial });
    } catch (error) {
      if (!(error instanceof TreeFileError)) throw error;
      // The trial exceeded a limit. If no hierarchy is better, this one is tried again and the import fails.
      tried.push({ hierarchy, score: ACCEPTED_SCORE, reason: error });
    }
  }
  tried.sort((a, b) => b.score - a.score);
  const candidates = tried
    .filter(
      ({ trial }, index) =>
        trial && !tried.slice(0, index).some((better) => isSameTree(better.trial?.links, trial.links)),
    )
    .slice(0, MAX_CANDIDATES)
    .map(({ hierarchy, score, reason }) => ({ hierarchy, score, reason }));
  const [best] = tried;
  if (best?.score >= ACCEPTED_SCORE) return { ...best, candidates };
  return {
    hierarchy: { kind: 'none' },
    reason: fileMessage(best ? 'byNothingClear' : 'byNothing'),
    candidates,
  };
}

async function propose({ table, task }: GuessContext): Promise<Proposal[]> {
  const exportedLevel = table.exportedLevelColumn && proposeLevel(table, table.exportedLevelColumn);
  if (exportedLevel) return [exportedLevel];
  if (!table.size) return [];
  const isNamed = ({ words }: TableColumn): boolean =>
    [LEVEL, OUTLINE, PATH].some((name) => name.test(words));
  const columns = [
    ...table.columns.filter(isNamed),
    ...table.columns.filter((column) => !isNamed(column)),
  ].slice(0, MAX_COLUMNS_TRIED);
  const inColumns = async (
    proposeIn: (table: Table, column: TableColumn) => Proposal | undefined,
  ): Promise<Proposal[]> => {
    const proposals: Proposal[] = [];
    for (const column of columns) {
      const proposal = proposeIn(table, column);
      if (proposal && proposals.push(proposal) === MAX_TRIALS_PER_KIND) break;
      await task.pause();
    }
    return proposals;
  };
  const levels = await possibleLevels(table, task);
  // Of equal scores, the earlier wins.
  return [
    ...(await proposeNesting(table, task)),
    ...(await proposeParents(table, task)),
    ...(await inColumns(proposeOutline)),
    ...(await inColumns(proposeLevel)),
    ...(await inColumns((_, column) => proposeCode(table, column, task))),
    ...(await inColumns(proposePath)),
    ...(await inColumns(proposeIndent)),
    ...(await proposeSteps(table, levels, task)),
    ...(await proposeLevels(table, levels, task)),
  ];
}

function isSameTree(first: Links | undefined, { parents }: Links): boolean {
  if (first?.parents.length !== parents.length) return false;
  for (let node = 0; node < parents.length; node++) if (first.parents[node] !== parents[node]) return false;
  return true;
}
