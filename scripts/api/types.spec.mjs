/* global beforeAll, describe, expect, it, jasmine */
// What an app's compiler accepts and refuses under `strictTemplates`.
import { compileExamples } from '../examples/compile.mjs';

const PRELUDE = `
import { Component } from '@angular/core';
import { signalStore } from '@ngrx/signals';
import * as tl from 'ngx-treelist';
import { TreeListModule } from 'ngx-treelist';
import { createTreeListFeature, TreeListStore } from 'ngx-treelist/ngrx';
import { TreeListSignalStore, withTreeList } from 'ngx-treelist/signals';
import { z } from 'zod';
interface Part { id: number; parentId: number | null; name: string; due: Date; size?: { width: number; of: Part } }
declare function save(key: string | number, before: Part, changes: Partial<Part>): void;
const feature = createTreeListFeature<Part>({ name: 'parts' });
`;
const component = (template, members = '') => `
@Component({ imports: [TreeListModule, TreeListStore, TreeListSignalStore], template: \`${template}\` })
export class Example { parts: Part[] = []; feature = feature; ${members} }`;
const columns = (entries) => `export const columns: tl.TreeListColumnDefinition<Part>[] = [${entries}];`;
const list = (attributes, members) => component(`<tl-tree-list [data]="parts" ${attributes} />`, members);
const storeCell = (column, text) =>
  component(
    `<tl-tree-list [tlStore]="feature"><${column}><ng-template [tlCell]="feature" let-part>{{ ${text} }}</ng-template></${column}></tl-tree-list>`,
  );
const config = (options) => `createTreeListFeature<Part>({ name: 'parts', ${options} });`;

const ACCEPTED = {
  'fields, dotted and through a type that holds itself': columns(
    `{ field: 'name' }, { field: 'size.width' }, { field: 'size.of.name' }`,
  ),
  'any name for a computed column, whose row is typed': columns(
    `{ id: 'twice', value: (part) => part.id * 2 }`,
  ),
  'any field for untyped rows': `export const columns: tl.TreeListColumnDefinition[] = [{ field: 'any.thing' }];`,
  'columns written in a template': list(
    `[columns]="[{ field: 'name' }, { title: 'Size', columns: [{ field: 'size.width', type: 'number' }] }]"`,
  ),
  'an update handler with no assertion': list(
    '(onUpdate)="update($event)" (onDelete)="remove($event.key)"',
    `update({ key, originalItem, changes }: tl.TreeListUpdateEvent<Part>) { save(key, originalItem, changes); changes['size.width']?.toFixed(); }
     remove(key: tl.TreeListKey) {}`,
  ),
  'typed handlers on a list whose rows come from a store': component(
    '<tl-tree-list [tlStore]="feature" (onUpdate)="update($event)" />',
    'update(event: tl.TreeListUpdateEvent<Part>) {}',
  ),
  'one handler of the general type for all six events': list(
    ['Add', 'Edit', 'Create', 'Update', 'Delete', 'Cancel']
      .map((name) => `(on${name})="log($event)"`)
      .join(' '),
    `log(event: tl.TreeListCommandEvent<Part>) {}
     replay(list: tl.TreeList<Part>, event: tl.TreeListCommandEvent<Part>) {
       list.onUpdate.emit(event);
       list.onUpdate.subscribe((update) => [this.log(update), update.changes[update.field!]]);
     }`,
  ),
  "a store's row type in a cell": storeCell('tl-column', 'part.name'),
  "a feature's checked fields and changes": config(
    `fields: { id: 'id', parentId: 'size.of.id' }, dataSource: () => ({ update: (_, { key, originalItem, changes }) => save(key, originalItem, changes) })`,
  ),
  'any text in the released options': config(`parentIdField: 'anything' as string`),
  'a Zod schema, a signal store, and a new row with no id': component(
    '<tl-tree-list [tlSignalStore]="store" [schema]="schema" /><tl-tree-list [data]="parts" [createItem]="blank" />',
    `schema = z.object({ name: z.string() }); blank = () => ({ name: '' });
     store = new (signalStore(withTreeList<Part>()))(); name: string = this.store.rows()[0].name;`,
  ),
};

const REFUSED = {
  'a misspelt field': [columns(`{ field: 'nmae' }`), 'nmae'],
  'a misspelt dotted field': [columns(`{ field: 'size.widht' }`), 'widht'],
  'a field inside a date': [columns(`{ field: 'due.getTime' }`), 'due.getTime'],
  'a misspelt field in a group': [columns(`{ title: 'Size', columns: [{ field: 'nmae' }] }`), 'nmae'],
  'a misspelt field in a template': [list(`[columns]="[{ field: 'nmae' }]"`), 'nmae'],
  'a misspelt field in changes': [
    `export const f = ({ changes }: tl.TreeListUpdateEvent<Part>) => changes.nmae;`,
    'nmae',
  ],
  'a changed value of the wrong type': [
    `export const f = ({ changes }: tl.TreeListUpdateEvent<Part>): string | undefined => changes['size.width'];`,
    'number',
  ],
  "another event's handler": [
    list('(onCreate)="update($event)"', 'update(event: tl.TreeListUpdateEvent<Part>) {}'),
    'TreeListUpdateEvent',
  ],
  'a misspelt field in a feature': [config(`fields: { parentId: 'parentID' }`), 'parentID'],
  'a misspelt field in a signal store': [
    `withTreeList<Part>({ fields: { parentId: 'parentID' } });`,
    'parentID',
  ],
  "a misspelt field in a store's cell": [storeCell('tl-column', 'part.nmae'), 'nmae'],
  "a misspelt field in a store's commands": [storeCell('tl-command-column', 'part.nmae'), 'nmae'],
};

describe('the types', () => {
  const cases = [
    ...Object.entries(ACCEPTED),
    ...Object.entries(REFUSED).map(([name, [code]]) => [name, code]),
  ];
  let problems;
  const problemsOf = (name) =>
    problems.filter((text) => text.startsWith(`case-${cases.findIndex(([each]) => each === name)}:`));

  beforeAll(() => {
    const pages = cases.map(([, code], at) => [`case-${at}`, `\`\`\`ts\n${PRELUDE}${code}\n\`\`\`\n`]);
    ({ problems } = compileExamples(Object.fromEntries(pages)));
  }, 120_000);

  for (const name of Object.keys(ACCEPTED)) it(`accept ${name}`, () => expect(problemsOf(name)).toEqual([]));
  for (const [name, [, culprit]] of Object.entries(REFUSED))
    it(`refuse ${name}`, () => expect(problemsOf(name)).toEqual([jasmine.stringContaining(culprit)]));
});
