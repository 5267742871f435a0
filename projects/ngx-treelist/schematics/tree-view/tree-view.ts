import { chain, type Rule } from '@angular-devkit/schematics';
import { SAMPLE_TREE } from '../fields/samples';
import { addComponent } from '../workspace/component';
import { addPeers } from '../workspace/dependencies';
import { type ComponentOptions, resolvePlacement } from '../workspace/placement';

interface TreeViewOptions extends ComponentOptions {
  readonly checkboxes: boolean;
  readonly loadOnDemand: boolean;
}

export function treeView({ checkboxes, loadOnDemand, ...options }: TreeViewOptions): Rule {
  return async (tree) => {
    const placement = await resolvePlacement(tree, options);
    const nodes = SAMPLE_TREE.map(({ id, parentId, outline }) => ({
      id,
      parentId,
      name: `Node ${outline}`,
      ...(loadOnDemand && { hasChildren: SAMPLE_TREE.some((other) => other.parentId === id) }),
    }));
    return chain([
      addPeers(tree, { ngrx: false }),
      addComponent(placement, {
        element: 'tl-tree-view',
        templateFolder: 'tree-view/files',
        data: { ...placement, checkboxes, loadOnDemand, nodes },
        otherFiles: { 'node.ts': 'node.ts', 'data.ts': 'data.ts' },
      }),
    ]);
  };
}
