import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { TreeListCommandEvent, TreeListEditMode, TreeListModule } from 'ngx-treelist';
import { TreeListStore } from 'ngx-treelist/ngrx';
import { DEPARTMENTS, Employee } from '../../data/employees';
import { ActivityLog } from '../../controls/activity-log';
import { Choice, EDIT_MODES } from '../../controls/choice';
import { SimulationSwitches } from '../../controls/simulation-switches';
import { employees } from './employees-store';

@Component({
  selector: 'app-employees',
  imports: [TreeListModule, TreeListStore, ActivityLog, Choice, SimulationSwitches],
  templateUrl: './employees.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Employees {
  protected readonly employees = employees;
  protected readonly modes = EDIT_MODES;
  protected readonly mode = signal<TreeListEditMode>('inline');
  protected readonly departments = DEPARTMENTS;
  protected readonly required = Validators.required;
  protected readonly minimumWage = Validators.min(20_000);

  protected setDefaults({ item, parentItem }: TreeListCommandEvent<Employee>): void {
    item.department = parentItem?.department ?? DEPARTMENTS[0];
    item.hired = new Date().toLocaleDateString('sv'); // Swedish dates are ISO dates.
    item.remote = false;
  }
}
