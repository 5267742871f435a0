import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import type { Territory } from '@showcase/territories';
import { TreeListModule } from 'ngx-treelist';
import { treeListHttpSource } from 'ngx-treelist/http';
import { TreeListStore } from 'ngx-treelist/ngrx';
import { atlas } from './atlas';

@Component({
  selector: 'app-live-store',
  imports: [TreeListModule, TreeListStore],
  templateUrl: './live-store.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LiveStore {
  protected readonly atlas = atlas;
  protected readonly state = inject(Store).selectSignal(atlas.selectState);
  protected readonly source = treeListHttpSource<Territory>({ url: '/api/territories' });
}
