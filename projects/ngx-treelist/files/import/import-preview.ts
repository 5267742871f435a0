import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TreeList, TreeListColumn, TreeListIntl, ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import type { ImportColumn, ImportedTree } from 'ngx-treelist/io';
import { injectFileText } from './file-text';
import { ImportSession } from './import-session';

type Row = ImportedTree['rows'][number];

const ISO_START = /^\d{4}-\d\d-\d\d|^\d\d:\d\d/;

/** The tree as it would be imported, and what was noticed on the way. */
@Component({
  selector: 'tl-import-preview',
  imports: [TreeList, TreeListColumn],
  templateUrl: './import-preview.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportPreview {
  readonly tree = input.required<ImportedTree>();

  private readonly session = inject(ImportSession);
  private readonly fileText = injectFileText();
  private readonly locale = inject(TreeListIntl).locale;
  protected readonly messages = ɵinjectMessages(ɵimportMessages);

  protected readonly columns = computed(() =>
    [...this.tree().columns]
      .sort((a, b) => Number(!!b.expandable) - Number(!!a.expandable))
      .map((column) => ({
        ...column,
        cellClass: (row: Row) => (isStray(row, column) ? 'tl-import-stray' : null),
      })),
  );

  /** Only the whole tree knows the bad values below the preview. */
  private readonly checked = computed(() => this.session.whole() ?? this.tree());
  protected readonly problems = computed(() => {
    const { problems, fileColumns } = this.checked();
    const titles = new Map(fileColumns.map(({ column, title }) => [column, title]));
    return (
      problems
        // The questions above the preview already report these.
        .filter(({ code }) => !code.startsWith('ambiguous'))
        .map(({ row, column, ...problem }, id) => ({
          id,
          row,
          message: this.fileText(problem),
          column: column && (titles.get(column) ?? column),
        }))
    );
  });
  protected readonly problemHeading = computed(() => {
    const { problems, problemCount } = this.checked();
    const [listed, unlisted] = [this.problems().length, problemCount - problems.length];
    const heading = this.messages().importProblems(this.count(listed + unlisted));
    return unlisted ? `${heading} (${this.messages().importProblemsListed(this.count(listed))})` : heading;
  });
  protected readonly previewHeading = computed(() => {
    const { rows, rowCount } = this.tree();
    const { importFirstRows, importPreview } = this.messages();
    return rows.length < rowCount ? importFirstRows(this.count(rows.length)) : importPreview;
  });

  private count(count: number): string {
    return count.toLocaleString(this.locale());
  }
}

/** Whether a cell was kept as text because it is not of its column's type. */
function isStray(row: Row, { field, type }: ImportColumn): boolean {
  const value = row[field];
  if (type === 'text' || typeof value !== 'string') return false;
  return !(/date|time/.test(type) && ISO_START.test(value));
}
