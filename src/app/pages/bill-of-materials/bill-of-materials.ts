import { ChangeDetectionStrategy, Component, signal, ViewEncapsulation } from '@angular/core';
import type { TreeListEditMode } from 'ngx-treelist';
import { Choice, EDIT_MODES } from '../../controls/choice';
import { SimulationSwitches } from '../../controls/simulation-switches';
import { PartEditor } from './part-editor';

@Component({
  selector: 'app-bill-of-materials',
  imports: [Choice, PartEditor, SimulationSwitches],
  template: `
    <div class="demo-controls">
      <app-choice label="Edit mode" [options]="modes" [(value)]="editMode" />
      <app-simulation-switches class="demo-end" />
    </div>
    <app-part-editor class="demo-list" [editMode]="editMode()" />
    <p class="demo-note">
      A released part cannot be deleted, and a part that has a supplier takes no children.
    </p>
  `,
  styleUrl: './material-theme.scss',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BillOfMaterials {
  protected readonly editMode = signal<TreeListEditMode>('inline');
  protected readonly modes = EDIT_MODES;
}
