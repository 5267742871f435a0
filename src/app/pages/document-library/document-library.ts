import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import type { LibraryOptions } from './library-nodes';
import { LibraryTree } from './library-tree';

@Component({
  selector: 'app-document-library',
  imports: [LibraryTree],
  template: `
    <p class="demo-note" role="status">
      @if (query()?.get('open'); as path) {
        The link leads to <code>{{ path }}</code>
      } @else {
        Documents and libraries are links. Here they lead back to this page.
      }
    </p>
    <div class="pair">
      <app-library-tree name="Browse" [initialOptions]="browse" />
      <app-library-tree name="Recent" [initialOptions]="recent" />
    </div>
  `,
  styles: `
    .pair {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
      gap: 20px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DocumentLibrary {
  protected readonly query = toSignal(inject(ActivatedRoute).queryParamMap);

  protected readonly browse: LibraryOptions = {
    libraries: ['Handbook', 'Projects'],
    showFolders: true,
    showFiles: true,
    folders: 'first',
    sortBy: 'name',
    days: null,
    label: '{name}',
    labelWidth: null,
  };
  protected readonly recent: LibraryOptions = {
    ...this.browse,
    libraries: ['Handbook'],
    showFolders: false,
    sortBy: 'title',
    days: 45,
    label: '{title} · {date}',
    labelWidth: 300,
  };
}
