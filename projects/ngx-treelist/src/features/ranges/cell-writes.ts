import { DOCUMENT, inject, Injectable } from '@angular/core';
import type { RowKey, RowRef } from 'ngx-treelist/core';
import type { Operation } from '../../changes/inverse';
import { Pipeline, Submission } from '../../changes/pipeline';
import { StepQueue } from '../../changes/step-queue';
import type { TreeListChangeOrigin } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { watchUserActivity } from '../../shared/user-activity';
import { CellInput, Refuse, RowInput, RowWriteOptions, RowWrites, SubmittedRow } from './row-writes';
import { WorkSlices } from './work-slices';

/** A cell whose new value was refused. */
export interface TreeListRefusedCell {
  /** The key of the cell's row. */
  readonly key: RowKey;
  /** The field of the cell's column. */
  readonly field: string;
  /** Why the value was refused, in words for the user. */
  readonly reason: string;
}

export interface WriteResult {
  /** How many cells have a new value. */
  changed: number;
  readonly refused: TreeListRefusedCell[];
}

/** Rows whose `onEdit` and validators may run side by side. */
const MAX_PARALLEL_ROWS = 6;

/** Writes to the cells of many rows, as one undo step. */
@Injectable()
export class CellWrites<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly rowWrites = inject<RowWrites<T>>(RowWrites);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly steps = inject(StepQueue);
  private readonly document = inject(DOCUMENT);
  private readonly messages = injectMessages(rangesMessages);

  /**
   * Submits the rows without waiting for each other's replies, so that what the user types next is ordered after them.
   * Refused cells are listed in row order. `submitMore` adds further changes to the same undo step.
   */
  async write(
    rows: readonly RowInput<T>[],
    origin: TreeListChangeOrigin,
    submitMore?: () => Promise<readonly Submission<T>[]>,
  ): Promise<WriteResult> {
    const refused = rows.map((): Omit<TreeListRefusedCell, 'key'>[] => []);
    const refuseIn =
      (at: number): Refuse<T> =>
      (cells, reason) => {
        for (const { column } of cells)
          refused[at].push({
            field: column.id(),
            reason: reason || this.messages().cellVetoed,
          });
      };
    const user = watchUserActivity(this.document);
    let more: readonly Submission<T>[] = [];
    const finish = async (): Promise<unknown> => (more = (await submitMore?.()) ?? []);
    const submitting = this.submitAll(rows, refuseIn, finish, {
      origin,
      // The report lists vetoed cells, but the user's next edit would dismiss it. Late vetoes go to the list of
      // failures.
      keepsRefused: ({ isVeto }, { shownOptimistically }) =>
        !!isVeto && !shownOptimistically.isReached && !user.hasActed(),
    });
    const undos = submitting.then((all) =>
      Promise.all([...all.map(({ submission }) => submission), ...more].map(({ done }) => done)),
    );
    this.pipeline.steps.next(
      undos.then(
        (all): Operation<T>[] => all.reverse().flatMap(({ undo }) => undo),
        () => [],
      ),
    );
    let changed = 0;
    for (const { at, cells, submission } of await submitting) {
      const { refusal } = await submission.accepted;
      if (!refusal) changed += cells.length;
      for (const cell of refusal ? cells : [])
        refuseIn(at)(
          [cell],
          [refusal!.fieldErrors?.[cell.column.field()] ?? refusal!.message ?? []].flat().join(' '),
        );
    }
    user.stop();
    // A row's key may have changed while the saves were running.
    const withKeys = refused.flatMap((cells, at) =>
      cells.map((cell) => ({ key: rows[at].row.key, ...cell })),
    );
    return { changed, refused: withKeys };
  }

  private submitAll(
    rows: readonly RowInput<T>[],
    refuseIn: (at: number) => Refuse<T>,
    finish: () => Promise<unknown>,
    options: Pick<RowWriteOptions<T>, 'origin' | 'keepsRefused'>,
  ): Promise<(SubmittedRow<T> & { at: number })[]> {
    // If the user edits a cell before this write reaches it, the user's value is newer and wins.
    const typedSince = new Map<RowRef, string[]>();
    const watch = this.pipeline.submitted.subscribe(({ changes: [change], cause, isRetry }) => {
      if (change.type === 'update' && !cause.origin && !isRetry)
        typedSince.set(change.row, [...(typedSince.get(change.row) ?? []), ...Object.keys(change.values)]);
    });
    const submitted: (SubmittedRow<T> & { at: number })[] = [];
    let next = 0;
    const work = async (slices: WorkSlices): Promise<void> => {
      while (next < rows.length) {
        const [at, input] = [next, rows[next++]];
        const isWanted = ({ column }: CellInput<T>): boolean =>
          !typedSince.get(input.row)?.includes(column.field());
        const done = await this.rowWrites.submit(input, { ...options, refuse: refuseIn(at), isWanted });
        if (done) submitted.push({ at, ...done });
        if (done) await Promise.race([done.submission.done, done.submission.entry.waiting.promise]);
        if (slices.isOver()) await slices.pause();
      }
    };
    return this.steps
      .run(async () => {
        const slices = new WorkSlices(this.rows);
        await Promise.all(Array.from({ length: MAX_PARALLEL_ROWS }, () => work(slices)));
        await finish();
        return submitted;
      })
      .finally(() => watch.unsubscribe());
  }
}
