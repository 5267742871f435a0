import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { Store } from '@ngrx/store';
import { territoryCredits } from '@showcase/territories';
import { TreeListEditMode, TreeListModule } from 'ngx-treelist';
import { TreeListStore } from 'ngx-treelist/ngrx';
import { Choice, EDIT_MODES } from '../../controls/choice';
import { SimulationSwitches } from '../../controls/simulation-switches';
import { territories } from './territories-store';

@Component({
  selector: 'app-territories',
  imports: [TreeListModule, TreeListStore, Choice, SimulationSwitches],
  templateUrl: './territories.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Territories {
  protected readonly territories = territories;
  protected readonly state = inject(Store).selectSignal(territories.selectState);
  protected readonly credits = territoryCredits;
  protected readonly modes = EDIT_MODES;
  protected readonly mode = signal<TreeListEditMode>('incell');
  protected readonly required = Validators.required;
  protected readonly notNegative = Validators.min(0);
}
