import { code, importOf, literal, tag } from '../code';
import { typedSample } from '../fields/samples';
import type { ComponentSource } from '../workspace/component';
import { HARNESS_IMPORTS, suiteOf } from '../workspace/harness-spec';
import type { ExplorerPlan } from './explorer-plan';

export function componentSource(plan: ExplorerPlan): ComponentSource {
  return {
    element: 'tl-explorer',
    imports: ['TreeListModule'],
    template: template(plan),
    spec: spec(plan),
    script: (decorator) => script(plan, decorator),
  };
}

function script(
  { stem, typeStem, constantStem, componentClass, saveMode }: ExplorerPlan,
  decorator: string,
): string {
  const saves = saveMode !== 'none';
  const saveChanges = code`
    protected readonly saveChanges: TreeExplorerSaveChanges<${typeStem}Item> = (changes) =>
      this.data.save(changes);`;
  return code`
    import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
    import { toSignal } from '@angular/core/rxjs-interop';
    ${importOf(['TreeExplorerLoadItems', saves && 'TreeExplorerSaveChanges', 'TreeListModule'], 'ngx-treelist')}
    import { ${constantStem}_COLUMNS } from './${stem}-columns';
    import { ${typeStem}Data } from './${stem}-data';
    import { ${typeStem}Folder, ${typeStem}Item } from './${stem}-model';

    ${decorator}
    export class ${componentClass} {
      private readonly data = inject(${typeStem}Data);

      protected readonly folders = toSignal(this.data.loadFolders());
      protected readonly columns = ${constantStem}_COLUMNS;

      protected readonly loadItems: TreeExplorerLoadItems<${typeStem}Folder, ${typeStem}Item> = ({ id }) =>
        this.data.loadItems(id);

      ${saves && saveChanges}
    }`;
}

function template({ title, saveMode }: ExplorerPlan): string {
  const saving = saveMode === 'none' ? [] : [`saveMode="${saveMode}"`, '[saveChanges]="saveChanges"'];
  const tree = [
    '[data]="folders()"',
    '[loading]="!folders()"',
    'parentIdField="parentId"',
    'textField="name"',
    `aria-label="${title}"`,
    'selectionMode="single"',
    'defaultExpanded',
  ];
  return code`
    ${tag('tl-explorer', ['[loadItems]="loadItems"', '[columns]="columns"', ...saving])}
      ${tag('tl-tree-view', tree, '/>')}
    </tl-explorer>`;
}

function spec(plan: ExplorerPlan): string {
  const { stem, typeStem, componentClass, componentFile, editable, saveMode } = plan;
  const opens = code`
    it('lists the items of the folder that is opened', async () => {
      await explorer.openFolder('Folder 2');

      expect(await explorer.getBreadcrumbs()).toEqual(['Folder 2']);
      expect(await (await explorer.getList()).getRowCount()).toBe(2);
    });`;
  const field = editable.at(0);
  const saves =
    field &&
    code`
      it('saves a change', async () => {
        const itemsOfFirstFolder = () => firstValueFrom(TestBed.inject(${typeStem}Data).loadItems(1));
        const before = await itemsOfFirstFolder();
        const [row] = await (await explorer.getList()).getRows();
        const editor = await row.getHarness(TreeListEditorHarness);
        await editor.setValue(${literal(typedSample(field, 2))});
        ${saveMode === 'submit' ? 'await explorer.submit();' : "await explorer.openFolder('Folder 2');"}

        expect(await itemsOfFirstFolder()).not.toEqual(before);
      });`;
  return code`
    ${HARNESS_IMPORTS}
    ${importOf(['TreeExplorerHarness', field && 'TreeListEditorHarness'], 'ngx-treelist/testing')}
    ${importOf([field && 'firstValueFrom'], 'rxjs')}
    import { ${componentClass} } from './${componentFile}';
    ${importOf([field && `${typeStem}Data`], `./${stem}-data`)}

    ${suiteOf(plan, { harness: ['explorer', 'TreeExplorerHarness'], tests: [opens, saves ?? false] })}`;
}
