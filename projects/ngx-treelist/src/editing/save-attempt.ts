import type { Entry } from '../changes/entry';
import type { Submission } from '../changes/pipeline';
import type { Refusal } from '../changes/refusal';
import { Milestone } from '../shared/milestone';
import type { UserActivity } from '../shared/user-activity';
import type { EditSession } from './edit-session';
import type { FormSaver } from './form-saver';

export type SaveResult = 'saved' | 'invalid' | 'refused';

/**
 * Whether an editor that closed before its answer reopens on a refusal, if the user has done nothing since: never, only
 * if no other editor is open, or even in place of the editor that Tab opened.
 */
export type Reopening = 'never' | 'if-idle' | 'over-next';

/** What the open edit decides about one of its saves. */
export interface SaveOwner<T> {
  /** Returns whether an editor keeps the refused values. */
  takeRefusal(attempt: SaveAttempt<T>, refusal: Refusal, entry: Entry<T>): boolean;
  accept(attempt: SaveAttempt<T>): void;
}

/** One save of an editor's form, from its validation to its answer. */
export class SaveAttempt<T> {
  readonly result: Promise<SaveResult>;
  /** Once the form is valid and its change is in the log. */
  entry: Entry<T> | undefined;
  /** Set when its editor stops waiting for it. */
  detachment: { reopening: Reopening; time: number; user: UserActivity } | undefined;

  private readonly leaving = new Milestone();
  private readonly submitted: Promise<Submission<T> | 'invalid' | 'unchanged'>;

  constructor(
    readonly session: EditSession<T>,
    saver: FormSaver<T>,
    owner: SaveOwner<T>,
  ) {
    this.submitted = saver.submit(session, {
      cause: cellOf(session),
      leaving: this.leaving.promise,
      keepsRefused: (refusal, entry) =>
        !entry.shownOptimistically.isReached && owner.takeRefusal(this, refusal, entry as Entry<T>),
    });
    this.result = this.submitted.then(async (submission) => {
      if (submission === 'invalid') return session.isEnded ? 'refused' : 'invalid';
      if (submission !== 'unchanged') {
        this.entry = submission.entry;
        session.isSent.set(true);
        if ((await submission.accepted).refusal) return 'refused';
      }
      owner.accept(this);
      return 'saved';
    });
  }

  /** Resolves as soon as it is known whether the save has to wait for something. */
  async isSlow(): Promise<boolean> {
    this.leaving.reach();
    const submission = await this.submitted;
    if (typeof submission === 'string') return false;
    const { waiting, settled } = submission.entry;
    await Promise.race([waiting.promise, this.result]);
    return !settled.isReached;
  }
}

export function cellOf<T>(session: EditSession<T>): { field?: string; value?: unknown } {
  const column = session.start.mode === 'incell' && session.column();
  return column ? { field: session.fieldOf(column), value: session.valueFor(column) } : {};
}
