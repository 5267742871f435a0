import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import type { Territory } from '@showcase/territories';
import { TreeListEditMode, TreeListModule, TreeListSelectionRule } from 'ngx-treelist';
import { TreeListExport, TreeListExportMenu } from 'ngx-treelist/files';
import { treeListHttpSource } from 'ngx-treelist/http';
import { Choice, EDIT_MODES } from '../../controls/choice';

@Component({
  selector: 'app-live',
  imports: [TreeListModule, TreeListExport, TreeListExportMenu, Choice],
  templateUrl: './live.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Live {
  protected readonly source = treeListHttpSource<Territory>({ url: '/api/territories' });
  protected readonly modes = [...EDIT_MODES, ['batch', 'Batch']] as const;
  protected readonly mode = signal<TreeListEditMode>('inline');
  protected readonly selection = signal<TreeListSelectionRule | null>(null);
  protected readonly showsTotals = signal(true);
  protected readonly required = Validators.required;
  protected readonly kinds = ['world', 'region', 'country', 'subdivision'];
  protected readonly isWorld = ({ kind }: Territory): boolean => kind === 'world';
}
