import {
  fileMessage,
  type FileMessage,
  type MessageId,
  type ParamsArgument,
  type ParamsOf,
} from './messages';

/**
 * The cause of a `TreeFileError`: the data exceeds a `limit`, the file is `unreadable`, an `option` cannot
 * work, or an optional package is not installed (`missing-library`).
 */
export type TreeFileErrorCode = 'limit' | 'unreadable' | 'option' | 'missing-library';

/** Why a file could not be read or written. The message is fit to show to the user. */
export class TreeFileError extends Error {
  /** Always `TreeFileError`. */
  override readonly name = 'TreeFileError';
  /** For a file that could not be read: the message's key in `FILE_MESSAGES`. */
  readonly messageId?: string;
  /** The values for the message's placeholders, and the `line` or `row` at fault if there is one. */
  readonly params?: FileMessage['params'];

  /** Creates an error whose message is shown as it is, without translation. */
  constructor(
    /** The kind of cause. */
    readonly code: TreeFileErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Creates an error whose message can be translated. */
export function fileError<Id extends MessageId>(
  code: TreeFileErrorCode,
  id: Id,
  ...params: ParamsArgument<Id>
): TreeFileError {
  const { message, ...source } = fileMessage(id, ...params);
  return Object.assign(new TreeFileError(code, message), source);
}

export function withCause(error: TreeFileError, cause: unknown): TreeFileError {
  return Object.assign(error, { cause });
}

/** Something that an import noticed and worked around. */
export interface ImportProblem extends FileMessage {
  /** The kind of problem. */
  readonly code:
    | 'empty'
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
    | 'spelling'
    | 'cycle';
  /**
   * The row of the problem, counted from 1 as in a spreadsheet. In JSON it is the record's position in the
   * document.
   */
  readonly row?: number;
  /** The column of the problem, counted from 1. */
  readonly column?: number;
}

export type ProblemPlace = Pick<ImportProblem, 'row' | 'column'>;

const LISTED_PER_CODE = 1000;

/** Counts every problem, but lists only the first of each kind: a bad file can have millions. */
export class ProblemLog {
  readonly listed: ImportProblem[] = [];
  count = 0;
  private readonly perCode = new Map<string, number>();

  add<Id extends MessageId>(
    code: ImportProblem['code'],
    id: Id,
    params: ParamsOf<Id>,
    place?: ProblemPlace,
  ): void {
    const seen = this.countOf(code);
    this.perCode.set(code, seen + 1);
    this.count++;
    if (seen >= LISTED_PER_CODE) return;
    this.listed.push({ code, ...fileMessage(id, ...([params] as ParamsArgument<Id>)), ...place });
  }

  countOf(code: ImportProblem['code']): number {
    return this.perCode.get(code) ?? 0;
  }
}
