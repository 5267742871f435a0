import { DOCUMENT, inject, Injectable } from '@angular/core';
import { FieldValues, placeOf, RowRef } from 'ngx-treelist/core';
import { Moves } from '../../changes/moves';
import { Pipeline } from '../../changes/pipeline';
import { RunningSteps } from '../../changes/running-steps';
import { StepQueue } from '../../changes/step-queue';
import type { TreeListPlace } from '../../model/command-event';
import { EditGate } from '../../model/edit-gate';
import { Expander } from '../../model/expander';
import { injectListService } from '../../model/list-service';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { copyingMessages } from '../../shared/texts/copying-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { watchUserActivity } from '../../shared/user-activity';
import { Focus } from '../../viewport/focus';
import { refusalLines } from '../ranges/write-report';
import { BranchReader, CopiedRow } from './branch-reader';
import { CopyJob, CopyPlace, CopyRun, CopyWriter } from './copy-writer';

/** Copies branches as one undo step, and tells the user the result. Methods resolve to whether every copy was made. */
@Injectable()
export class Copies<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly reader = inject<BranchReader<T>>(BranchReader);
  private readonly writer = inject<CopyWriter<T>>(CopyWriter);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly steps = inject(StepQueue);
  private readonly running = injectListService(RunningSteps<T>);
  private readonly gate = inject(EditGate);
  private readonly expander = inject(Expander);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);
  private readonly document = inject(DOCUMENT);
  private readonly messages = injectMessages({ ...editingMessages, ...rangesMessages, ...copyingMessages });

  /** Each copy goes just after its original. */
  async duplicate(roots: readonly RowRef[]): Promise<boolean> {
    if (!roots.length || !(await this.gate.release())) return false;
    const rows = await this.reader.read(roots);
    const placeAfter = ({ source }: CopiedRow<T>): CopyPlace => {
      const node = this.rows.nodeOf(source.key);
      // If the original is gone, it is named as the parent, so that the copy is refused for a missing parent.
      return node > 0
        ? this.byIdentity(placeOf(this.rows.tree.index, node))
        : { parent: source, before: null };
    };
    return !!rows?.length && this.run(new CopyJob(rows, placeAfter, 'duplicate'));
  }

  async paste(
    reading: Promise<readonly CopiedRow<T>[] | null>,
    at: TreeListPlace,
    isForeign: boolean,
    rootValues?: FieldValues,
  ): Promise<boolean> {
    const place = this.byIdentity(at);
    const rows = (await this.gate.release()) && (await reading);
    if (!rows || !rows.length) return false;
    const roots = rows.filter(({ parent }) => !parent);
    const parentKey = place.parent?.key ?? null;
    const isAccepted = this.moves.accepts({
      keys: roots.map(({ source }) => source.key),
      items: roots.map(({ original }) => original),
      parentKey,
      parentItem: this.rows.itemOf(parentKey) ?? null,
      beforeKey: place.before?.key ?? null,
      origin: isForeign ? 'transfer' : 'paste',
    });
    if (!isAccepted) this.notices.current.set({ text: this.messages().cannotMove, key: parentKey });
    return isAccepted && this.run(new CopyJob(rows, () => place, 'paste', rootValues));
  }

  private async run(job: CopyJob<T>): Promise<boolean> {
    const user = watchUserActivity(this.document);
    const hadFocus = this.focus.hasFocus() && !this.focus.isInToolbar();
    const show = (row: CopiedRow<T>, copy: RowRef): void => {
      if (this.expander.isExpanded(row.source.key) && this.rows.itemOf(row.source.key) === row.original)
        this.expander.set(copy.key, true);
      // If the user has moved on during a slow save, the focus stays where they put it.
      if (job.made.size > 1 || user.hasActed()) return;
      if (this.focus.reveal(copy.key) && hadFocus && this.focus.isInRowsOrNowhere())
        this.focus.focusTabStop();
    };
    // The last row is in the log while it is saved.
    const remainder = (): { note?: string } =>
      job.next < job.rows.length - 1
        ? { note: this.messages().copyCutShort(job.rows[0].name, job.made.size, job.rows.length) }
        : {};
    const running = this.steps.run(() => this.running.during(remainder, () => this.writer.run(job, show)));
    this.pipeline.steps.next(
      running.then(
        ({ undo }) => undo,
        () => [],
      ),
    );
    const run = await running.finally(user.stop);
    this.reportResult(job, run);
    return !run.failure && !job.refused.length;
  }

  private reportResult(job: CopyJob<T>, { failure }: CopyRun<T>): void {
    const { rowsAdded, copiesMade, moreRefused, retry } = this.messages();
    const problems = failure ? [failure, ...job.refused] : job.refused;
    if (!problems.length) return this.notices.announce(rowsAdded(job.made.size));
    const text = [
      copiesMade(job.made.size, job.rows.filter(({ isFiller }) => !isFiller).length),
      ...refusalLines(problems, ({ name, reason }) => `${name}: ${reason}`, moreRefused),
    ].join('\n');
    const resume = (): void => {
      this.notices.current.set(null);
      void this.run(job);
    };
    this.notices.current.set({ text, action: failure && { label: retry, run: resume } });
  }

  private byIdentity({ parentKey, beforeKey }: TreeListPlace): CopyPlace {
    return { parent: this.rows.identities.of(parentKey), before: this.rows.identities.of(beforeKey) };
  }
}
