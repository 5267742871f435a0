export type TreeFileErrorCode = 'limit' | 'unreadable' | 'option' | 'missing-library';

/** Why a file could not be read or written. The message is fit to show to the user. */
export class TreeFileError extends Error {
  override readonly name = 'TreeFileError';

  constructor(
    readonly code: TreeFileErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Something that an import noticed and worked around. */
export interface ImportProblem {
  readonly code:
    | 'encoding'
    | 'quotes'
    | 'other-sheets'
    | 'skipped-row'
    | 'total-row'
    | 'extra-cells'
    | 'no-formula-result'
    | 'ambiguous-date'
    | 'ambiguous-number'
    | 'bad-value'
    | 'missing-key'
    | 'duplicate-key'
    | 'missing-parent'
    | 'cycle';
  readonly message: string;
  /** Counted from 1, as a spreadsheet shows it. In JSON, the record's place in the document. */
  readonly row?: number;
  /** Counted from 1. */
  readonly column?: number;
}

const LISTED_PER_CODE = 1000;

/** Counts every problem, but lists only the first of each kind: a bad file can have millions. */
export class ProblemLog {
  readonly listed: ImportProblem[] = [];
  count = 0;
  private readonly perCode = new Map<string, number>();

  add(code: ImportProblem['code'], message: string, place?: Pick<ImportProblem, 'row' | 'column'>): void {
    const seen = this.perCode.get(code) ?? 0;
    this.perCode.set(code, seen + 1);
    this.count++;
    if (seen < LISTED_PER_CODE) this.listed.push({ code, message, ...place });
  }
}

/** A user's value, short enough for a message. */
export function quote(value: unknown): string {
  const text = String(value);
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
