import { Component, NgModule } from '@angular/core';
import { Validators } from '@angular/forms';
import { TreeListModule } from 'ngx-treelist';

@Component({
  selector: 'app-plan',
  standalone: false,
  template: `
    <tl-tree-list
      [(data)]="tasks"
      parentIdField="parentId"
      editMode="inline"
      defaultExpanded
      aria-label="Plan"
      style="height: 320px"
    >
      <tl-toolbar><button tlCommand="add">Add</button></tl-toolbar>
      <tl-column field="name" title="Task" expandable [validators]="[required]" />
      <tl-column field="due" title="Due" type="date" />
      <tl-command-column />
    </tl-tree-list>
  `,
})
export class Plan {
  required = Validators.required;
  tasks = [
    { id: 1, parentId: null, name: 'Launch the site', due: '2027-03-31' },
    { id: 2, parentId: 1, name: 'Design the pages', due: '2027-02-12' },
    { id: 3, parentId: 1, name: 'Write the copy', due: '2027-03-05' },
  ];
}

@NgModule({ declarations: [Plan], imports: [TreeListModule], exports: [Plan] })
export class PlanModule {}
