import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { AsyncValidatorFn, ReactiveFormsModule, ValidatorFn, Validators } from '@angular/forms';
import { Store } from '@ngrx/store';
import { TreeListEditMode, TreeListKey, TreeListModule } from 'ngx-treelist';
import { TreeListStore } from 'ngx-treelist/ngrx';
import { map, timer } from 'rxjs';
import { Choice, EDIT_MODES } from '../../controls/choice';
import { SimulationSwitches } from '../../controls/simulation-switches';
import { programme } from './programme-store';

@Component({
  selector: 'app-editors',
  imports: [TreeListModule, TreeListStore, ReactiveFormsModule, Choice, SimulationSwitches],
  templateUrl: './editors.html',
  styles: '.swatch { width: 14px; height: 14px; border-radius: 4px; forced-color-adjust: none }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Editors {
  private readonly slots = inject(Store).selectSignal(programme.selectRows);
  protected readonly programme = programme;
  protected readonly modes = EDIT_MODES;
  protected readonly mode = signal<TreeListEditMode>('inline');
  protected editedKey: TreeListKey | null = null;
  protected readonly required = Validators.required;

  protected readonly endsAfterStart: ValidatorFn = ({ value: { starts, ends } }) =>
    starts && ends && ends <= starts ? { order: 'The end must come after the start.' } : null;

  /** Takes its time, as a look-up on a server would. */
  protected readonly nameIsFree: AsyncValidatorFn = ({ value }) =>
    timer(400).pipe(
      map(() => this.slots().some(({ id, name }) => name === value && id !== this.editedKey)),
      map((isTaken) => (isTaken ? { taken: 'This name is taken.' } : null)),
    );
}
