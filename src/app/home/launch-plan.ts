import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { TreeListModule } from 'ngx-treelist';
import { planTasks, TEAMS } from '../pages/project-plan/tasks';

@Component({
  selector: 'app-launch-plan',
  imports: [TreeListModule],
  templateUrl: './launch-plan.html',
  styles: 'tl-tree-list { height: 484px }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LaunchPlan {
  protected readonly tasks = signal(planTasks());
  protected readonly teams = TEAMS;
  protected readonly required = Validators.required;
  protected readonly notNegative = Validators.min(0);
}
