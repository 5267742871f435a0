import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { TreeListModule } from 'ngx-treelist';

@Component({
  selector: 'app-root',
  imports: [TreeListModule],
  template: `
    <tl-tree-list [(data)]="rows" parentIdField="parentId" editMode="incell" sortable>
      <tl-column field="name" />
      <tl-column field="units" type="number" />
    </tl-tree-list>
  `,
})
class App {
  rows = [{ id: 1, parentId: null, name: 'Frame', units: 2 }];
}

void bootstrapApplication(App);
