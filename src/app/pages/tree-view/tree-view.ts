import { ChangeDetectionStrategy, Component, inject, signal, ViewEncapsulation } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { Router } from '@angular/router';
import { TreeListKey, TreeListModule, TreeListNodeOptions, TreeView, TreeViewCheckEvent } from 'ngx-treelist';
import { ICONS } from '../../data/icons';
import { Music, MUSIC, PERMISSIONS, PLACES } from './samples';

@Component({
  selector: 'app-tree-view',
  imports: [ReactiveFormsModule, TreeListModule],
  templateUrl: './tree-view.html',
  styleUrl: './tree-view.css',
  // The classes of node types are set on rows that the tree draws.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TreeViewPage {
  protected readonly router = inject(Router);

  protected readonly music = signal(MUSIC);
  protected readonly picked = signal<TreeListKey[]>([]);
  protected readonly types: Record<string, TreeListNodeOptions> = {
    shelf: {
      childType: 'album',
      icon: ICONS.folder,
      expandedIcon: ICONS.openFolder,
      class: 'shelf',
    },
    album: { childType: 'track', icon: ICONS.disc, expandedClass: 'open-album' },
    track: {
      folder: false,
      icon: ICONS.note,
      hoverIcon: ICONS.play,
      selectedIcon: ICONS.sound,
      hoverClass: 'lit',
      selectedClass: 'lit',
    },
  };

  protected readonly places = PLACES;
  protected readonly pathResult = signal('Each number is a place among siblings, from 0.');

  protected readonly permissions = PERMISSIONS;
  protected readonly form = new FormGroup({
    granted: new FormControl(['orders.read'], Validators.required),
  });
  protected readonly lastCheck = signal<TreeViewCheckEvent | null>(null);

  protected async addTo(tree: TreeView<Music>): Promise<void> {
    const parentKey = this.picked()[0] ?? null;
    const key = await tree.addNode(
      { text: 'Untitled', type: parentKey === null ? 'shelf' : undefined },
      parentKey,
    );
    if (key !== null) await tree.editRow(key);
  }

  protected async remove(tree: TreeView<Music>): Promise<void> {
    for (const key of this.picked()) if (tree.getItem(key)) await tree.removeNode(key);
  }

  protected async goTo(tree: TreeView, path: string): Promise<void> {
    try {
      this.pathResult.set(`${path} is ${(await tree.selectPath(path)).text}.`);
    } catch (error) {
      this.pathResult.set((error as Error).message);
    }
  }
}
