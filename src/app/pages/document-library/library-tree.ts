import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  ViewEncapsulation,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Router } from '@angular/router';
import { TreeListModule, TreeListNodeOptions, TreeListSort } from 'ngx-treelist';
import { iconOfFile, ICONS } from '../../data/icons';
import { LIBRARIES } from './libraries';
import { LibraryNode, libraryNodes, LibraryOptions } from './library-nodes';

@Component({
  selector: 'app-library-tree',
  imports: [FormsModule, TreeListModule],
  templateUrl: './library-tree.html',
  styleUrl: './library-tree.css',
  host: { role: 'group', '[attr.aria-label]': 'name()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LibraryTree {
  readonly name = input.required<string>();
  readonly initialOptions = input.required<LibraryOptions>();

  protected readonly router = inject(Router);
  protected readonly libraries = LIBRARIES;
  protected readonly options = linkedSignal(() => this.initialOptions());
  protected readonly nodes = computed(() => libraryNodes(LIBRARIES, this.options()));
  protected readonly sort = computed<TreeListSort[]>(() => [
    { field: this.options().sortBy, direction: 'asc' },
  ]);

  protected readonly types: Record<string, TreeListNodeOptions> = {
    library: { folder: true, icon: ICONS.library },
    folder: { folder: true, icon: ICONS.folder, expandedIcon: ICONS.openFolder },
  };
  protected readonly optionsOf = ({ type, name, path, label }: LibraryNode): TreeListNodeOptions => ({
    icon: type === 'file' ? iconOfFile(name) : undefined,
    route: type === 'folder' ? undefined : `/document-library?open=${encodeURIComponent(path)}`,
    tooltip: type === 'file' ? `${label}\n${path}` : undefined,
  });

  protected change(changes: Partial<LibraryOptions>): void {
    this.options.update((options) => ({ ...options, ...changes }));
  }

  protected showLibrary(name: string, isShown: boolean): void {
    const others = this.options().libraries.filter((other) => other !== name);
    this.change({ libraries: isShown ? [...others, name] : others });
  }
}
