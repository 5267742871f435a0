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

/** The rows to copy and the progress so far, so that copying can resume after a failure. */
export class CopyJob<T> {
  next = 0;
  /** Where the children of each row go. A row that was refused has no entry. */
  readonly placesBelow = new Map<CopiedRow<T>, CopyPlace>();
  readonly made = new Map<CopiedRow<T>, RowRef>();
  readonly refused: { name: string; reason: string }[] = [];

  constructor(
    readonly rows: readonly CopiedRow<T>[],
    readonly placeOfRoot: (root: CopiedRow<T>) => CopyPlace,
    readonly origin: TreeListChangeOrigin,
    /** Values that override those of each branch's root row. */
    readonly rootValues: FieldValues = {},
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

  /**
   * A refused row is skipped with its branch. A failed save stops the job, since the next one would probably fail too.
   */
  async run(job: CopyJob<T>, onMade: (row: CopiedRow<T>, copy: RowRef) => void): Promise<CopyRun<T>> {
    const undo: Operation<T>[] = [];
    const madeNow = new Set<CopiedRow<T> | null>();
    const slices = new WorkSlices(this.rows);
    for (; job.next < job.rows.length && !this.destroyRef.destroyed; job.next++) {
      const row = job.rows[job.next];
      const place = row.parent ? job.placesBelow.get(row.parent) : job.placeOfRoot(row);
      if (!place) continue;
      const refusalReason = row.parent ? undefined : await this.drafts.reasonToRefuseChild(place.parent);
      if (row.isFiller && !refusalReason) {
        const filler = this.items.itemFor(row, place.parent, {} as T);
        job.placesBelow.set(row, { ...place, fillers: [...(place.fillers ?? []), filler] });
        continue;
      }
      const attempt = refusalReason
        ? { reason: refusalReason }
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
    { origin, rootValues }: CopyJob<T>,
  ): Promise<Attempt<T>> {
    const blank = this.drafts.blankUnder(place.parent);
    const session = await this.drafts.open(
      withFields(this.items.itemFor(row, place.parent, blank), row.parent ? {} : rootValues),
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
    // The original still exists, so a refused copy is not added to the list of failures.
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

  /** A path segment without a row is created with the first row below it. Later rows use it as their parent. */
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
