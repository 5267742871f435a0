import type { ImportHierarchy } from '../build/imported-tree';
import { ProblemLog } from '../errors';
import type { FileMessage } from '../messages';
import { link } from './link';
import { NO_PARENT, type LinkContext, type Links } from './links';

export type GuessContext = Omit<LinkContext, 'problems'>;

/** A hierarchy that a file's headers and a sample of its rows suggest. */
export interface Proposal {
  readonly hierarchy: ImportHierarchy;
  /** From 0 to 1, given what came of trying it on the whole file. */
  score(trial: Trial): number | Promise<number>;
  reason(counts: TrialCounts): FileMessage;
}

export interface TrialCounts {
  /** The file's records, and those of them that got a parent. */
  readonly rows: number;
  readonly children: number;
  /** Ancestors that have no row in the file. */
  readonly added: number;
}

/** A hierarchy applied to every row of the file. */
export interface Trial extends TrialCounts {
  readonly links: Links;
  readonly problems: ProblemLog;
  /** The share of the rows that look for a parent and find it. */
  readonly foundParentShare: number;
  /** The share of the rows that have a key that no earlier row has. */
  readonly uniqueKeyShare: number;
}

/** A hierarchy with at least this score is used without asking. */
export const ACCEPTED_SCORE = 0.6;
/** The score of a plausible hierarchy, which is offered to the user but not used. */
export const SUGGESTED_SCORE = 0.4;

export async function tryHierarchy(hierarchy: ImportHierarchy, context: GuessContext): Promise<Trial> {
  const problems = new ProblemLog();
  const links = await link(hierarchy, { ...context, problems });
  const { parents, records } = links;
  const rows = context.table.size;
  let children = 0;
  await context.task.each(parents.length, (node) => {
    if (parents[node] !== NO_PARENT && (records?.[node] ?? node) >= 0) children++;
  });
  const orphans = problems.countOf('missing-parent') + problems.countOf('cycle');
  const foundParentShare = children / (children + orphans || 1);
  const uniqueKeyShare = 1 - (problems.countOf('duplicate-key') + problems.countOf('missing-key')) / rows;
  return { links, problems, rows, children, added: parents.length - rows, foundParentShare, uniqueKeyShare };
}
