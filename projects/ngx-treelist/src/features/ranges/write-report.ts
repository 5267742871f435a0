import { computed, inject, Injectable, signal } from '@angular/core';
import { normalKey, RowKey } from 'ngx-treelist/core';
import { Failures } from '../../changes/failures';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import { Notice, Notices } from '../../shared/notices';
import { rangesMessages } from '../../shared/texts/ranges-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import type { TreeListRefusedCell } from './cell-writes';
import { RangeStyles } from './range-styles';

/** `rowName` names a pasted row that was never created. */
export type RefusedValue = TreeListRefusedCell & { readonly rowName?: string };

export interface WriteSummary {
  readonly changed: number;
  readonly refused: readonly RefusedValue[];
  readonly pastEdge?: number;
  readonly added?: number;
}

const MAX_LISTED_REFUSALS = 50;

/** A line for each of the first refusals, and one that counts the others. */
export function refusalLines<R>(
  refusals: readonly R[],
  lineOf: (refusal: R) => string,
  more: (count: number) => string,
): string[] {
  const others = refusals.length - MAX_LISTED_REFUSALS;
  return [...refusals.slice(0, MAX_LISTED_REFUSALS).map(lineOf), ...(others > 0 ? [more(others)] : [])];
}

/** Tells the user the result of a write to many cells. Refused cells are marked for as long as the notice shows. */
@Injectable()
export class WriteReport<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly failures = inject(Failures);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(rangesMessages);
  private readonly report = signal<{ notice: Notice; cells: ReadonlySet<string> } | null>(null);
  private readonly marked = computed(() =>
    this.report()?.notice === this.notices.current() ? this.report()?.cells : undefined,
  );

  constructor() {
    const extensions = inject<Extensions<T>>(Extensions);
    extensions.bars.add(RangeStyles);
    extensions.cellClasses.add(
      ({ key }, { data }) => data && this.marked()?.has(cellId(key, data.id())) && 'tl-refused',
    );
  }

  /** Gives the notice's text, if anything was refused. */
  show({ changed, refused: all, pastEdge = 0, added }: WriteSummary): string | undefined {
    // Cells whose save failed are already in the list of failures.
    const refused = all.filter(({ key, field }) => !this.failures.hasFailedValue(key, field));
    const messages = this.messages();
    if (!refused.length && !pastEdge) {
      this.notices.announce(messages.cellsChanged(changed) + (added ? `. ${messages.rowsAdded(added)}` : ''));
      return undefined;
    }
    const lines = [
      messages.cellsRefused(refused.length + pastEdge, changed),
      pastEdge && messages.cellsPastEdge(pastEdge),
      ...refusalLines(refused, (cell) => this.lineOf(cell), messages.moreRefused),
    ];
    const notice = { text: lines.filter(Boolean).join('\n') };
    this.notices.current.set(notice);
    this.report.set({ notice, cells: new Set(refused.map(({ key, field }) => cellId(key, field))) });
    return notice.text;
  }

  private lineOf({ key, field, reason, rowName }: RefusedValue): string {
    const item = this.rows.itemOf(key);
    const name = rowName ?? (item ? this.layout.nameOf(item) : key);
    return `${name}, ${this.layout.byField(field)?.label() ?? field}: ${reason}`;
  }
}

function cellId(key: RowKey, field: string): string {
  return JSON.stringify([normalKey(key), field]);
}
