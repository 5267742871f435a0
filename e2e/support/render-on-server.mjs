// Prints a list as Angular renders it in Node, from the built package and without Zone.js or NgRx.
import '@angular/compiler';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { TreeListModule } from 'ngx-treelist';

class App {
  rows = Array.from({ length: 1000 }, (_, at) => ({
    id: at + 1,
    parentId: at ? 1 : null,
    name: `Row ${at + 1}`,
  }));
}

Component({
  selector: 'app-root',
  imports: [TreeListModule],
  template: `
    <tl-tree-list [data]="rows" parentIdField="parentId" editMode="inline" selectionMode="multiple" defaultExpanded>
      <tl-checkbox-column /><tl-column field="name" /><tl-command-column />
    </tl-tree-list>`,
})(App);

const bootstrap = (context) => bootstrapApplication(App, { providers: [provideServerRendering()] }, context);
process.stdout.write(await renderApplication(bootstrap, { document: '<app-root></app-root>' }));
