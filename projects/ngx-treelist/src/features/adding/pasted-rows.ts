import { inject, Injectable } from '@angular/core';
import { FieldValues, RowRef, withFields } from 'ngx-treelist/core';
import { Pipeline, Submission } from '../../changes/pipeline';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import { DRAFT_KEY } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import type { AddedRows, RowAdder } from '../ranges/range-edits';
import { CellInput, Refuse, RowWrites } from '../ranges/row-writes';
import { WorkSlices } from '../ranges/work-slices';
import type { RefusedValue } from '../ranges/write-report';
import { RowDrafts } from './row-drafts';

/** New siblings are saved one after another, so more would keep a server busy for too long. */
const MAX_ADDED_ROWS = 1000;
/** Each reply unapplies and reapplies all unconfirmed rows, so only about one screen of them is shown while saving. */
const MAX_SHOWN_WHILE_SAVING = 50;

interface PastedLine<T> {
  readonly refused: Omit<RefusedValue, 'key'>[];
  sent?: { readonly submission: Submission<T>; readonly cellCount: number };
}

/** Makes the lines of a paste that lie past the last row into siblings of that row. */
@Injectable()
export class PastedRows<T> implements RowAdder<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly grouping = inject<Extensions<T>>(Extensions).grouping;
  private readonly drafts = inject<RowDrafts<T>>(RowDrafts);
  private readonly rowWrites = inject<RowWrites<T>>(RowWrites);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly messages = injectMessages(rangesMessages);

  /** Rows can be added only on the last page, since other pages do not end at the last row. */
  capacity(): number {
    const { page, pageCount } = this.listedRows.list();
    return page >= pageCount - 1 ? MAX_ADDED_ROWS : 0;
  }

  plan(texts: readonly (readonly CellInput<T>[])[]): AddedRows<T> {
    const filled = texts
      .map((cells) => cells.filter((cell) => 'text' in cell && cell.text.trim()))
      .filter((cells) => cells.length);
    const lines = filled.map((): PastedLine<T> => ({ refused: [] }));
    const parentOfLast = (): RowRef | null | undefined => {
      const last = this.listedRows.at(this.listedRows.count() - 1);
      if (last?.isPlaceholder && !last.isGroup) return undefined;
      return this.rows.identities.of(last ? this.rows.parentKeyOf(last.key) : null);
    };
    // The parent is read now if the row is loaded, since the pasted values may sort another row last.
    const parent = parentOfLast();
    const last =
      parent === null && filled.length ? this.listedRows.at(this.listedRows.count() - 1) : undefined;
    const groupValues = (last && this.grouping.last()?.valuesAt(last.node)) ?? {};
    return {
      submit: () =>
        this.submit(filled, lines, parent === undefined ? (parentOfLast() ?? null) : parent, groupValues),
      outcome: () => this.outcomeOf(lines),
    };
  }

  private async submit(
    texts: readonly CellInput<T>[][],
    lines: readonly PastedLine<T>[],
    parent: RowRef | null,
    groupValues: FieldValues,
  ): Promise<Submission<T>[]> {
    const refusalReason = lines.length ? await this.drafts.reasonToRefuseChild(parent) : undefined;
    const slices = new WorkSlices(this.rows);
    for (const [at, line] of lines.entries()) {
      const refuse: Refuse<T> = (cells, reason = '') =>
        line.refused.push(...cells.map(({ column }) => ({ field: column.id(), reason })));
      if (refusalReason) refuse(texts[at], refusalReason);
      else line.sent = await this.submitLine(texts[at], parent, groupValues, refuse);
      if (!line.sent) continue;
      const { submission } = line.sent;
      if (at < MAX_SHOWN_WHILE_SAVING) this.drafts.showWhileWaiting(submission);
      await Promise.race([submission.done, submission.entry.waiting.promise]);
      if (slices.isOver()) await slices.pause();
    }
    return lines.flatMap(({ sent }) => sent?.submission ?? []);
  }

  private async submitLine(
    cells: readonly CellInput<T>[],
    parent: RowRef | null,
    groupValues: FieldValues,
    refuse: Refuse<T>,
  ): Promise<PastedLine<T>['sent']> {
    const session = await this.drafts.open(
      withFields(this.drafts.blankUnder(parent), groupValues),
      parent,
      'paste',
    );
    if (typeof session === 'string') return void refuse(cells, session);
    try {
      const valid = await this.rowWrites.enterValid(session, cells, refuse);
      if (!valid.length) return undefined;
      const change = this.drafts.changeOf(session, session.start.item, null);
      const submission = this.pipeline.submit([change], { cause: { origin: 'paste' }, isPartOfStep: true });
      return { submission, cellCount: valid.length };
    } finally {
      session.end();
    }
  }

  /** A row whose save fails is left to the list of failures, which keeps its values. */
  private async outcomeOf(lines: readonly PastedLine<T>[]): ReturnType<AddedRows<T>['outcome']> {
    const outcome = { added: 0, changed: 0, refused: [] as RefusedValue[] };
    for (const [at, { sent, refused }] of lines.entries()) {
      if (sent && !(await sent.submission.accepted).refusal) {
        outcome.added++;
        outcome.changed += sent.cellCount;
      }
      const row = sent
        ? { key: sent.submission.entry.changes[0].row.key }
        : { key: DRAFT_KEY, rowName: this.messages().pastedLine(at + 1) };
      outcome.refused.push(...refused.map((cell) => ({ ...cell, ...row })));
    }
    return outcome;
  }
}
