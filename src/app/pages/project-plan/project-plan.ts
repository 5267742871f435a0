import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { Validators } from '@angular/forms';
import { TreeList, TreeListModule } from 'ngx-treelist';
import { TreeListStore } from 'ngx-treelist/ngrx';
import { SimulationSwitches } from '../../controls/simulation-switches';
import { guardUnsaved } from '../../shell/unsaved';
import { plan } from './plan-store';
import { TEAMS } from './tasks';

@Component({
  selector: 'app-project-plan',
  imports: [TreeListModule, TreeListStore, SimulationSwitches],
  templateUrl: './project-plan.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProjectPlan {
  private readonly list = viewChild.required(TreeList);
  protected readonly plan = plan;
  protected readonly teams = TEAMS;
  protected readonly required = Validators.required;
  protected readonly notNegative = Validators.min(0);

  constructor() {
    guardUnsaved(() => this.list().dirty());
  }
}
