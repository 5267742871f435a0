import { ChangeDetectionStrategy, Component, computed, signal, viewChild } from '@angular/core';
import { TreeListModule } from 'ngx-treelist';
import { TreeListExport, TreeListExportMenu, TreeListImport } from 'ngx-treelist/files';
import { messySample, oldCatalogue, OpenFile, partsList } from './samples';

@Component({
  selector: 'app-open-your-file',
  imports: [TreeListModule, TreeListImport, TreeListExport, TreeListExportMenu],
  templateUrl: './open-your-file.html',
  styles: `
    tl-import {
      --tl-import-height: max(400px, var(--demo-height) - 60px);
    }
    .demo-list {
      height: max(360px, var(--demo-height) - 30px);
    }
    strong {
      margin-inline-end: 8px;
      overflow-wrap: anywhere;
    }
  `,
  host: { '(document:dragover)': 'catchFile($event)', '(document:drop)': 'catchFile($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OpenYourFile {
  protected readonly tree = signal<OpenFile>(partsList());
  protected readonly name = computed(() => this.tree().fileName.replace(/\.\w+$/, ''));
  /** The column that holds the hierarchy goes first. */
  protected readonly columns = computed(() =>
    [...this.tree().columns].sort((a, b) => Number(!!b.expandable) - Number(!!a.expandable)),
  );
  protected readonly sample = messySample;
  protected readonly catalogue = oldCatalogue;
  private readonly importer = viewChild.required(TreeListImport);

  /** The browser would open a file that misses the drop zone in place of this page. */
  protected catchFile(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void this.importer().open(event.dataTransfer.files[0]);
  }
}
