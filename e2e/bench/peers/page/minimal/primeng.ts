import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import base from '@primeuix/themes/aura/base';
import treetable from '@primeuix/themes/aura/treetable';
import { providePrimeNG } from 'primeng/config';
import { TreeTableModule } from 'primeng/treetable';

@Component({
  selector: 'app-root',
  imports: [FormsModule, TreeTableModule],
  template: `
    <p-treetable [value]="nodes">
      <ng-template #header>
        <tr>
          @for (field of fields; track field) {
            <th [ttSortableColumn]="field">{{ field }} <p-treetable-sort-icon [field]="field" /></th>
          }
        </tr>
      </ng-template>
      <ng-template #body let-rowNode let-row="rowData">
        <tr [ttRow]="rowNode">
          @for (field of fields; track field) {
            <td [ttEditableColumn]="row" [ttEditableColumnField]="field">
              @if ($first) {
                <p-treetable-toggler [rowNode]="rowNode" />
              }
              <p-treeTableCellEditor>
                <ng-template pTemplate="input"><input [(ngModel)]="row[field]" /></ng-template>
                <ng-template pTemplate="output">{{ row[field] }}</ng-template>
              </p-treeTableCellEditor>
            </td>
          }
        </tr>
      </ng-template>
    </p-treetable>
  `,
})
class App {
  fields = ['name', 'units'];
  nodes = [{ data: { name: 'Frame', units: 2 } }];
}

// Only the part of the theme that the table needs.
const preset = { ...base, components: { treetable } };
void bootstrapApplication(App, { providers: [providePrimeNG({ theme: { preset } })] });
