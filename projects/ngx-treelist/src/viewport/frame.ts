import { computed, inject, Injectable } from '@angular/core';
import { ColumnLayout } from '../model/column-layout';
import { Extensions } from '../model/extensions';
import { ListedRows } from '../model/listed-rows';
import { injectInputs } from '../model/tree-list-inputs';

export const HEADER_BAND = 'header';

/** The rows that stick above and below the data, such as the header and the footer. Each is called a band. */
@Injectable()
export class Frame {
  private readonly extensions = inject(Extensions);
  private readonly layout = inject(ColumnLayout);
  private readonly listedRows = inject(ListedRows);
  private readonly inputs = injectInputs();

  readonly groupDepth = computed(() =>
    Math.max(0, ...this.layout.visible().map(({ groups }) => groups.length)),
  );
  readonly headRows = computed(() => shownOnce(this.extensions.headRows.all()));
  readonly footRows = computed(() => shownOnce(this.extensions.footRows.all()));
  /** The bands that can take the focus, from the top down. */
  readonly headBands = computed(() => (this.hasHeader ? [HEADER_BAND, ...bandsOf(this.headRows())] : []));
  readonly footBands = computed(() => bandsOf(this.footRows()));
  readonly headRowCount = computed(() => this.groupDepth() + this.headBands().length);
  readonly rowCount = computed(
    () => this.headRowCount() + this.listedRows.list().total + this.footBands().length,
  );

  get hasHeader(): boolean {
    return this.inputs.pattern === 'treegrid';
  }

  /** A band's `aria-rowindex`. */
  rowIndexOf(band: string): number {
    const inHead = this.headBands().indexOf(band);
    if (inHead >= 0) return this.groupDepth() + inHead + 1;
    return this.rowCount() - this.footBands().length + this.footBands().indexOf(band) + 1;
  }
}

/** A component that draws several rows names a band for each. */
function bandsOf(rows: readonly { band: string; bands?: () => readonly string[] }[]): string[] {
  return rows.flatMap(({ band, bands }) => bands?.() ?? band);
}

/** Several columns may ask for the same band, as they do for the footer. */
function shownOnce<R extends { band: string; shown?: () => boolean }>(rows: readonly R[]): R[] {
  return [...new Map(rows.filter(({ shown }) => shown?.() ?? true).map((row) => [row.band, row])).values()];
}
