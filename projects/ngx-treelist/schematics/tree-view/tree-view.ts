import { chain, type Rule } from '@angular-devkit/schematics';
import { code, importOf, literal, tag } from '../code';
import { OUTLINE } from '../fields/samples';
import { addComponent } from '../workspace/component';
import { addPeers } from '../workspace/dependencies';
import { HARNESS_IMPORTS, suiteOf } from '../workspace/harness-spec';
import { type ComponentOptions, place, type Placement } from '../workspace/placement';

interface Features {
  readonly checkboxes: boolean;
  readonly loadOnDemand: boolean;
}

type Plan = Placement & Features;

export function treeView({ checkboxes, loadOnDemand, ...options }: ComponentOptions & Features): Rule {
  return async (tree) => {
    const plan = { ...(await place(tree, options)), checkboxes, loadOnDemand };
    const component = {
      element: 'tl-tree-view',
      imports: [checkboxes && 'ReactiveFormsModule', 'TreeListModule'],
      template: template(plan),
      spec: spec(plan),
      script: (decorator: string): string => script(plan, decorator),
    };
    const others = { [`${plan.stem}-node.ts`]: model(plan), [`${plan.stem}-data.ts`]: dataService(plan) };
    return chain([addPeers(tree, { ngrx: false }), addComponent(plan, component, others)]);
  };
}

function model({ typeStem, loadOnDemand }: Plan): string {
  return code`
    export interface ${typeStem}Node {
      id: number;
      /** Null at the top level. */
      parentId: number | null;
      name: string;
      ${loadOnDemand && 'hasChildren: boolean;'}
    }`;
}

function dataService({ stem, typeStem, loadOnDemand }: Plan): string {
  const nodes = OUTLINE.map(({ id, parentId, place }) => ({
    id,
    parentId,
    name: `Node ${place}`,
    ...(loadOnDemand && { hasChildren: OUTLINE.some((other) => other.parentId === id) }),
  }));
  return code`
    import { Injectable } from '@angular/core';
    import { Observable, of } from 'rxjs';
    import { ${typeStem}Node } from './${stem}-node';

    const SAMPLES: readonly ${typeStem}Node[] = ${literal(nodes)};

    /** Stands in for a server. Put your own calls here. */
    @Injectable({ providedIn: 'root' })
    export class ${typeStem}Data {
      ${loadOnDemand ? 'loadChildren(parentId: number | null)' : 'load()'}: Observable<readonly ${typeStem}Node[]> {
        return of(${loadOnDemand ? 'SAMPLES.filter((node) => node.parentId === parentId)' : 'SAMPLES'});
      }
    }`;
}

function script(
  { stem, typeStem, componentClass, checkboxes, loadOnDemand }: Plan,
  decorator: string,
): string {
  const node = `${typeStem}Node`;
  return code`
    import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
    import { toSignal } from '@angular/core/rxjs-interop';
    ${importOf(checkboxes ? ['FormControl', 'ReactiveFormsModule'] : [], '@angular/forms')}
    ${importOf([checkboxes && 'TreeListKey', loadOnDemand && 'TreeListLoadChildren', 'TreeListModule'], 'ngx-treelist')}
    import { ${typeStem}Data } from './${stem}-data';
    import { ${node} } from './${stem}-node';

    ${decorator}
    export class ${componentClass} {
      private readonly data = inject(${typeStem}Data);

      protected readonly nodes = toSignal(this.data.${loadOnDemand ? 'loadChildren(null)' : 'load()'});
      protected readonly selected = signal<${node} | null>(null);
      ${checkboxes && 'protected readonly checked = new FormControl<TreeListKey[]>([], { nonNullable: true });'}
      ${loadOnDemand && `protected readonly loadChildren: TreeListLoadChildren<${node}> = ({ id }) =>\n  this.data.loadChildren(id);`}
    }`;
}

function template({ title, checkboxes, loadOnDemand }: Plan): string {
  const attributes = [
    '[data]="nodes()"',
    '[loading]="!nodes()"',
    ...(loadOnDemand ? ['hasChildren="hasChildren"', '[loadChildren]="loadChildren"'] : ['defaultExpanded']),
    'parentIdField="parentId"',
    'textField="name"',
    `aria-label="${title}"`,
    ...(checkboxes ? ['checkboxes', 'cascadeChecks', '[formControl]="checked"'] : []),
    'selectionMode="single"',
    '(nodeSelect)="selected.set($event.item)"',
  ];
  return code`
    ${tag('tl-tree-view', attributes, '/>')}

    @if (selected(); as node) {
      <p>Selected: {{ node.name }}</p>
    }
    ${checkboxes && '<p>Checked: {{ checked.value.length }}</p>'}`;
}

function spec(plan: Plan): string {
  const { componentClass, componentFile, checkboxes, loadOnDemand } = plan;
  const tests = [
    code`
      it('${loadOnDemand ? 'loads the children of a node that is opened' : 'shows the nodes'}', async () => {
        ${loadOnDemand && "await (await tree.getNode('Node 1')).expand();\n"}
        expect(await tree.getNodeNames({ level: 1 })).toContain('Node 1.2');
      });`,
    code`
      it('selects a node', async () => {
        await (await tree.getNode('Node 2')).click();

        expect(await tree.getNodeNames({ selected: true })).toEqual(['Node 2']);
      });`,
    checkboxes &&
      code`
        it('checks a whole branch', async () => {
          await (await tree.getNode('Node 2')).check();
          await (await tree.getNode('Node 2')).expand();

          expect(await (await tree.getNode('Node 2.1')).getCheckedState()).toBe(true);
        });`,
  ];
  return code`
    ${HARNESS_IMPORTS}
    import { TreeViewHarness } from 'ngx-treelist/testing';
    import { ${componentClass} } from './${componentFile}';

    ${suiteOf(plan, { harness: ['tree', 'TreeViewHarness'], tests })}`;
}
