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
  readonly found: number;
  /** The share of the rows that have a key, and one of their own. */
  readonly keyed: number;
}

/** The score from which a hierarchy is taken without being asked for. */
export const CLEARLY_GOOD = 0.6;
/** For a hierarchy that may be meant, and is offered but not taken. */
export const POSSIBLE = 0.4;

export async function tryHierarchy(hierarchy: ImportHierarchy, context: GuessContext): Promise<Trial> {
  const problems = new ProblemLog();
  const links = await link(hierarchy, { ...context, problems });
  const { parents, records } = links;
  const rows = context.table.size;
  let children = 0;
  await context.task.each(parents.length, (node) => {
    if (parents[node] !== NO_PARENT && (records?.[node] ?? node) >= 0) children++;
  });
  const lost = problems.countOf('missing-parent') + problems.countOf('cycle');
  const found = children / (children + lost || 1);
  const keyed = 1 - (problems.countOf('duplicate-key') + problems.countOf('missing-key')) / rows;
  return { links, problems, rows, children, added: parents.length - rows, found, keyed };
}
