import { chain, noop, type Rule, schematic, strings } from '@angular-devkit/schematics';
import { optionError } from '../option-error';
import { addComponent } from '../workspace/component';
import { addPeers } from '../workspace/dependencies';
import { type ComponentOptions, resolvePlacement } from '../workspace/placement';
import { findStore } from '../workspace/store';
import { hasRules } from '../fields/field';
import { checkFeature } from './check-feature';
import type { ListPlan } from './list-plan';
import { rowsFromFields } from './rows-from-fields';
import { type FileOptions, rowsFromFile } from './rows-from-file';
import { templateDataOf } from './template-data';

interface TreeListOptions extends ComponentOptions, FileOptions {
  readonly fields?: string;
  readonly from?: string;
  readonly editMode: ListPlan['editMode'];
  readonly ngrx: boolean;
  readonly api?: string;
}

export function treeList(options: TreeListOptions): Rule {
  if (options.from !== undefined) {
    if (options.fields !== undefined) throw optionError('fields', 'with --from, the file gives the fields.');
    return writeTreeList(options);
  }
  const fileOption = (['sheet', 'headerRow', 'dateOrder', 'decimal'] as const).find(
    (name) => options[name] !== undefined,
  );
  if (fileOption)
    throw optionError(strings.dasherize(fileOption), 'it is for the file of --from, and there is none.');
  // A schema's prompts cannot depend on another option, so those that a file answers have a schema of their own.
  return schematic('tree-list-without-file', options);
}

export function writeTreeList(options: TreeListOptions): Rule {
  return async (tree, { logger }) => {
    const placement = await resolvePlacement(tree, options);
    const api = options.api === undefined ? undefined : parseApiUrl(options.api);
    const rows =
      options.from === undefined
        ? rowsFromFields(options.fields!, options.dataShape!)
        : await rowsFromFile(options.from, options, logger);
    const store = options.ngrx ? await findStore(tree, placement.project) : undefined;
    const plan: ListPlan = { ...placement, ...rows, editMode: options.editMode, api, store: store?.style };

    return chain([
      addPeers(tree, options),
      store ? chain([store.register, checkFeature(plan)]) : noop(),
      addComponent(plan, {
        element: 'tl-tree-list',
        templateFolder: 'tree-list/files',
        classTemplate: store ? 'store-component.ts' : 'component.ts',
        data: templateDataOf(plan),
        otherFiles: {
          'row.ts': 'row.ts',
          'validators.ts': plan.fields.some(hasRules) && 'validators.ts',
          // Both services have the methods of a `TreeListDataSource`, so an NgRx feature can use either.
          'data.ts': api ? 'rest-data.ts' : 'sample-data.ts',
          'samples.ts': (!api || plan.hasSpec) && 'samples.ts',
          'store.ts': !!store && 'store.ts',
        },
      }),
    ]);
  };
}

function parseApiUrl(address: string): string {
  const isAbsolute = /^https?:\/\//i.test(address) && URL.canParse(address);
  if (!isAbsolute && !/^\/?[\w.~-][^:]*$/.test(address)) {
    throw optionError('api', `"${address}" is no address such as /api/parts or https://example.com/parts.`);
  }
  if (/[\s?#]/.test(address)) {
    throw optionError(
      'api',
      `"${address}" must be a plain path with no query, as a row's id is appended to it.`,
    );
  }
  if (isAbsolute && (new URL(address).username || new URL(address).password)) {
    throw optionError('api', 'a user name or password in the address would be published with the app.');
  }
  return address.replace(/\/+$/, '');
}
