/* global describe, it, beforeAll, expect, jasmine */
import { compileExamples } from './compile.mjs';

const fenced = (language) => (code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const [html, ts] = [fenced('html'), fenced('ts')];

const sound = {
  "a template over the reader's members": html(
    '<tl-tree-list [(data)]="rows" sortable class="a" (onUpdate)="save($event)"><app-stars [of]="5" /></tl-tree-list>',
  ),
  'class members': ts(
    'save(event: TreeListCommandEvent<Part>) { event.waitUntil(this.api.save(event.item)); }',
  ),
  'a property of a configuration': ts('providers: [provideTreeListIntl(TREE_LIST_DE)];'),
  'a name from an earlier block': ts('const twice = (n: number) => n * 2;') + ts('twice(2);'),
  'an import of a named block':
    ts('// size.ts\nexport const size = 1;') + ts("import { size } from './size';\nsize.toFixed();"),
  'an unchecked block': fenced('ts unchecked')('not code at all'),
};
const rotten = {
  'an unknown attribute': [html('<tl-tree-list\n  sortabel />'), /:3 <tl-tree-list> has no "sortabel"/],
  'an unknown output': [html('<tl-tree-list (onSave)="save()" />'), /has no "onSave"/],
  'an unknown element': [html('<tl-colum />'), /'tl-colum' is not a known element/],
  'a wrong value': [html('<tl-tree-list editMode="cell" />'), /"cell"/],
  'a member of the wrong type': [ts('sort = 3;') + html('<tl-tree-list [sort]="sort" />'), /:5 .*'number'/],
  'a renamed type': [ts('let event: TreeListSaveEvent;'), /TreeListSaveEvent/],
  'a renamed function': [ts('await importRows(file);'), /importRows/],
  'a renamed method': [ts('inject(TreeList).expandEverything();'), /expandEverything/],
  'a missing import': [ts("import { inject } from '@angular/core';\ninject(HttpClient);"), /HttpClient/],
};

describe('the check of examples', () => {
  let problems;
  const problemsOf = (page) => problems.filter((problem) => problem.startsWith(`${page}:`));
  beforeAll(() => {
    const pages = Object.entries(rotten).map(([name, [markdown]]) => [name, markdown]);
    ({ problems } = compileExamples({ ...sound, ...Object.fromEntries(pages) }));
  });

  for (const name of Object.keys(sound)) it(`accepts ${name}`, () => expect(problemsOf(name)).toEqual([]));
  for (const [name, [, message]] of Object.entries(rotten))
    it(`reports ${name}`, () => expect(problemsOf(name)).toEqual([jasmine.stringMatching(message)]));
});
