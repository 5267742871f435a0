import { noop, type Rule } from '@angular-devkit/schematics';
import { addRootImport, addRootProvider } from '@schematics/angular/utility';
import { buildRelativePath } from '@schematics/angular/utility/find-module';
import { posix } from 'node:path';
import { optionError } from '../option-error';
import { addToModule } from '../workspace/ng-module';
import { rootConfigOf, sourcesOf, textOf } from '../workspace/project';
import type { ListPlan } from './list-plan';
import { namesOf } from './write/names';

/** Registers the list's feature in its module, or else with the application. */
export function registerFeature(plan: ListPlan): Rule {
  return async (tree, { logger }) => {
    const { project, module, folder, stem, store } = plan;
    const { registration, storeEntry, feature } = namesOf(plan);
    const file = posix.join(folder, `${stem}-store`);
    const sources = sourcesOf(tree, project).filter((path) => path !== `${file}.ts`);
    const having = (text: string): string | undefined =>
      sources.find((path) => textOf(tree, path).includes(text));

    const namesake = having(`const ${feature} =`);
    if (namesake) throw optionError('name', `${namesake} already has a feature called ${feature}.`);
    if (tree.exists(`${file}.ts`) && having(registration)) return noop();
    if (module) return addToModule(module, store === 'modules' ? 'imports' : 'providers', storeEntry, file);
    if (!project.isApplication) {
      logger.info(`Register ${storeEntry} beside the store of each application that shows the list.`);
      return noop();
    }

    const from = buildRelativePath(await rootConfigOf(tree, project), file);
    return store === 'modules'
      ? addRootImport(project.name, ({ code, external }) => code`${external(registration, from)}`)
      : addRootProvider(project.name, ({ code, external }) => code`${external(registration, from)}()`);
  };
}
