import type { Rule, Tree } from '@angular-devkit/schematics';
import { addSymbolToNgModuleMetadata, insertImport } from '@schematics/angular/utility/ast-utils';
import { buildRelativePath, findModuleFromOptions } from '@schematics/angular/utility/find-module';
import { applyChangesToFile, getSourceFile } from '@schematics/angular/utility/standalone/util';
import { optionError } from '../option-error';

/** The module that `--module` names or, without it, the nearest one above the component. */
export function findModule(
  tree: Tree,
  search: { path: string; name: string; module: string | undefined },
  rootModule: string | undefined,
): string | undefined {
  if (!search.module && !rootModule) return undefined;
  try {
    return findModuleFromOptions(tree, search);
  } catch {
    if (!search.module) return rootModule;
    throw optionError('module', `no NgModule "${search.module}" was found in ${search.path} or above it.`);
  }
}

/** Adds a class to a list of a module, unless it is there. */
export function addToModule(module: string, list: 'imports' | 'exports', name: string, file: string): Rule {
  return (tree) => {
    const from = buildRelativePath(module, file);
    const source = getSourceFile(tree, module);
    const sameName = new RegExp(
      `^import \\{[^}]*\\b${name}\\b[^}]*\\} from ['"](.*)['"]|class ${name}\\b`,
      'm',
    );
    const found = sameName.exec(source.text);
    if (found && found[1] !== from) throw optionError('name', `${module} already has another ${name}.`);

    applyChangesToFile(tree, module, addSymbolToNgModuleMetadata(source, module, list, name, null));
    if (found) return;
    applyChangesToFile(tree, module, [insertImport(getSourceFile(tree, module), module, name, from)]);
  };
}
