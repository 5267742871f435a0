import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { TreeListModule } from 'ngx-treelist';

/** A column that any of the company's lists can use. */
@Component({
  selector: 'app-money-column',
  imports: [TreeListModule, ReactiveFormsModule, MatInputModule],
  template: `
    <tl-column type="currency" width="96" [field]="field()">
      <ng-template tlEditor let-control>
        <mat-form-field><input matInput type="number" step="0.01" [formControl]="control" /></mat-form-field>
      </ng-template>
    </tl-column>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MoneyColumn {
  readonly field = input.required<string>();
}
