import { DestroyRef, inject, Injectable } from '@angular/core';
import { ChangeOf, FieldValues, itemToCreate, RowKey, RowRef, withFields } from 'ngx-treelist/core';
import type { Operation } from '../../changes/inverse';
import { Pipeline } from '../../changes/pipeline';
import { rowErrorTexts } from '../../editing/error-texts';
import type { TreeListChangeOrigin } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { RowDrafts } from '../adding/row-drafts';
import { WorkSlices } from '../ranges/work-slices';
import type { CopiedRow } from './branch-reader';
import { CopyItems } from './copy-items';

export interface CopyPlace {
  readonly parent: RowRef | null;
  readonly before: RowRef | null;
  /** The path segments without a row that lie between the parent and the copy. */
  readonly fillers?: readonly unknown[];
}

/** Copies to be made, and how far that has come. After a failure it can be taken up again. */
export class CopyJob<T> {
  next = 0;
  /** Where the children of each row go. A row that was refused has no entry. */
  readonly placesBelow = new Map<CopiedRow<T>, CopyPlace>();
  readonly made = new Map<CopiedRow<T>, RowRef>();
  readonly refused: { name: string; reason: string }[] = [];

  constructor(
    readonly rows: readonly CopiedRow<T>[],
    readonly placeOfTop: (top: CopiedRow<T>) => CopyPlace,
    readonly origin: TreeListChangeOrigin,
    /** What the top of each branch is given in place of its own values. */
    readonly topValues: FieldValues = {},
  ) {}
}

export interface CopyRun<T> {
  readonly undo: readonly Operation<T>[];
  /** The save that failed, and stopped the job. */
  readonly failure?: { name: string; reason: string };
}

type Attempt<T> = { row: RowRef; undo: readonly Operation<T>[] } | { reason: string; isFailure?: boolean };

/** Creates copies one by one, so that each child is sent with the id that its parent was given. */
@Injectable()
export class CopyWriter<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly items = inject<CopyItems<T>>(CopyItems);
  private readonly drafts = inject<RowDrafts<T>>(RowDrafts);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly destroyRef = inject(DestroyRef);
  private readonly messages = injectMessages(editingMessages);

  /** A row that is turned down is left out with its branch. A save that fails stops the job, since the next would too. */
  async run(job: CopyJob<T>, onMade: (row: CopiedRow<T>, copy: RowRef) => void): Promise<CopyRun<T>> {
    const undo: Operation<T>[] = [];
    const madeNow = new Set<CopiedRow<T> | null>();
    const slices = new WorkSlices(this.rows);
    for (; job.next < job.rows.length && !this.destroyRef.destroyed; job.next++) {
      const row = job.rows[job.next];
      const place = row.parent ? job.placesBelow.get(row.parent) : job.placeOfTop(row);
      if (!place) continue;
      const obstacle = row.parent ? undefined : await this.drafts.obstacleUnder(place.parent);
      if (row.isFiller && !obstacle) {
        const filler = this.items.itemFor(row, place.parent, {} as T);
        job.placesBelow.set(row, { ...place, fillers: [...(place.fillers ?? []), filler] });
        continue;
      }
      const attempt = obstacle
        ? { reason: obstacle }
        : await this.create(row, this.belowPresentRow(place), job);
      if ('reason' in attempt) {
        const refusal = { name: row.name, reason: attempt.reason };
        if (attempt.isFailure) return { undo: undo.reverse(), failure: refusal };
        job.refused.push(refusal);
        continue;
      }
      job.made.set(row, attempt.row);
      job.placesBelow.set(row, { parent: attempt.row, before: null });
      // Deleting a copy takes its branch along.
      if (!madeNow.has(row.parent)) undo.push(...attempt.undo);
      madeNow.add(row);
      onMade(row, attempt.row);
      if (slices.isOver()) await slices.pause();
    }
    return { undo: undo.reverse() };
  }

  private async create(
    row: CopiedRow<T>,
    place: CopyPlace,
    { origin, topValues }: CopyJob<T>,
  ): Promise<Attempt<T>> {
    const blank = this.drafts.blankUnder(place.parent);
    const session = await this.drafts.open(
      withFields(this.items.itemFor(row, place.parent, blank), row.parent ? {} : topValues),
      place.parent,
      origin,
    );
    if (typeof session === 'string') return { reason: session };
    let change: ChangeOf<T, 'create'>;
    try {
      for (const field of row.unusedFields) session.form.get(field)?.disable();
      if (!(await session.validate()))
        return { reason: rowErrorTexts(session, this.messages(), () => false).join(' ') };
      change = this.withFillers(this.drafts.changeOf(session, blank, place.before), place);
    } finally {
      session.end();
    }
    // The original is still there, so a refused copy need not wait among the failures.
    const submission = this.pipeline.submit([change], {
      cause: { origin },
      isPartOfStep: true,
      keepsRefused: () => true,
    });
    this.drafts.showWhileWaiting(submission);
    const { refusal, undo } = await submission.done;
    if (!refusal) return { row: change.row, undo };
    return { reason: this.drafts.reasonOf(refusal), isFailure: !refusal.isVeto && !refusal.fieldErrors };
  }

  private withFillers(change: ChangeOf<T, 'create'>, { fillers }: CopyPlace): ChangeOf<T, 'create'> {
    if (!fillers?.length) return change;
    const { identities, tree } = this.rows;
    const deeper = { ...change, fillers: fillers as T[] };
    const item = itemToCreate(tree.index, deeper);
    return { ...deeper, item, row: identities.of(tree.index.shape.idOf(item) as RowKey) };
  }

  /** A path segment without a row comes to be with the first row below it, and is the parent of the next. */
  private belowPresentRow(place: CopyPlace): CopyPlace {
    const { identities, tree } = this.rows;
    const [first, ...rest] = (place.fillers ?? []) as T[];
    if (!first) return place;
    const { shape } = tree.index;
    const key = shape.idOf(shape.linked(first, this.rows.itemOf(place.parent?.key ?? null))) as RowKey;
    return this.rows.itemOf(key)
      ? this.belowPresentRow({ parent: identities.of(key), before: null, fillers: rest })
      : place;
  }
}
