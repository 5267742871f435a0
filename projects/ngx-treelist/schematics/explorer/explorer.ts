import { chain, type Rule } from '@angular-devkit/schematics';
import { labelOf } from '../fields/field';
import { fieldError, parseFields } from '../fields/parse-fields';
import { optionError } from '../option-error';
import { addComponent } from '../workspace/component';
import { addPeers } from '../workspace/dependencies';
import { type ComponentOptions, place } from '../workspace/placement';
import { componentSource } from './component';
import { columnsSource, dataServiceSource, modelSource, samplesSource } from './data';
import type { ExplorerPlan } from './explorer-plan';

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

    const plan = { ...(await place(tree, options)), fields, label, saveMode, editable };
    return chain([
      addPeers(tree, { ngrx: false }),
      addComponent(plan, componentSource(plan), {
        [`${plan.stem}-model.ts`]: modelSource(plan),
        [`${plan.stem}-columns.ts`]: columnsSource(plan),
        [`${plan.stem}-data.ts`]: dataServiceSource(plan),
        [`${plan.stem}-samples.ts`]: samplesSource(plan),
      }),
    ]);
  };
}
