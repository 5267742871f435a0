import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import {
  provideTreeListDefaults,
  TreeListEditMode,
  TreeListLookupSettings,
  TreeListModule,
  TreeListRowPermissions,
} from 'ngx-treelist';
import { CompanyList } from './company-list';
import { MoneyColumn } from './money-column';
import { MATERIALS, newPart, Part, partSchema, UNITS } from './part';
import { PartApi } from './part-api';
import { partList } from './part-store';

@Component({
  selector: 'app-part-editor',
  imports: [
    CompanyList,
    MoneyColumn,
    TreeListModule,
    ReactiveFormsModule,
    MatAutocompleteModule,
    MatButton,
    MatCheckbox,
    MatDatepickerModule,
    MatInputModule,
    MatSelectModule,
  ],
  providers: [
    provideTreeListDefaults({
      defaultExpanded: true,
      sortable: true,
      confirmDelete: true,
      newRowPosition: 'bottom',
      popup: { columns: 2 },
      formats: { currency: { currency: 'EUR' } },
    }),
    provideNativeDateAdapter(),
    { provide: MAT_FORM_FIELD_DEFAULT_OPTIONS, useValue: { appearance: 'outline' } },
  ],
  templateUrl: './part-editor.html',
  styles: ':host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr) }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartEditor {
  readonly editMode = input<TreeListEditMode>('inline');

  private readonly api = inject(PartApi);
  protected readonly partList = partList;
  protected readonly partSchema = partSchema;
  protected readonly newPart = newPart;
  protected readonly units = UNITS;
  protected readonly suppliers: TreeListLookupSettings<Part> = {
    search: ({ text }) => this.api.findSuppliers(text),
    labels: (ids) => this.api.suppliersById(ids),
  };

  protected readonly permissions = ({ isReleased, supplierId }: Part): TreeListRowPermissions => ({
    delete: !isReleased,
    // A bought part is no assembly.
    addChild: !supplierId,
  });

  /** An assembly costs what its parts do, times its quantity. */
  protected readonly cost = ({ quantity, price }: Part, parts: number[]): number =>
    quantity * parts.reduce((sum, cost) => sum + cost, price ?? 0);

  protected materialsLike(text: string | null): string[] {
    return MATERIALS.filter((name) => name.toLowerCase().includes(text?.toLowerCase() ?? ''));
  }
}
