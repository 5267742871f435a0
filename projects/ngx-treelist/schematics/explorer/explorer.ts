import { chain, type Rule } from '@angular-devkit/schematics';
import { labelOf } from '../fields/field';
import { fieldError, parseFields } from '../fields/parse-fields';
import { optionError } from '../option-error';
import { addComponent } from '../workspace/component';
import { addPeers } from '../workspace/dependencies';
import { type ComponentOptions, resolvePlacement } from '../workspace/placement';
import type { ExplorerPlan } from './explorer-plan';
import { templateDataOf } from './template-data';

interface ExplorerOptions extends ComponentOptions, Pick<ExplorerPlan, 'saveMode'> {
  readonly fields: string;
}

export function explorer(options: ExplorerOptions): Rule {
  return async (tree) => {
    const { saveMode } = options;
    const fields = parseFields(options.fields);
    if (fields.some(({ name }) => name === 'folderId')) throw fieldError('folderId', 'is added for you');
    const label = labelOf(fields);
    const editable = fields.filter((field) => saveMode !== 'none' && field !== label && field.name !== 'id');
    if (saveMode !== 'none' && !editable.length) {
      throw optionError(
        'save-mode',
        `"${label.name}" names the items, and --fields has no other field to edit.`,
      );
    }

    const plan = { ...(await resolvePlacement(tree, options)), fields, label, saveMode, editable };
    return chain([
      addPeers(tree, { ngrx: false }),
      addComponent(plan, {
        element: 'tl-explorer',
        templateFolder: 'explorer/files',
        data: templateDataOf(plan),
        otherFiles: {
          'model.ts': 'model.ts',
          'columns.ts': 'columns.ts',
          'data.ts': 'data.ts',
          'samples.ts': 'samples.ts',
        },
      }),
    ]);
  };
}
