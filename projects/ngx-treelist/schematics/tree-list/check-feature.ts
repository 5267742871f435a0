import type { Rule } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { optionError } from '../option-error';
import { sourcesOf, textOf } from '../workspace/project';
import type { ListPlan } from './list-plan';
import { featureNameOf } from './template-data';

/** Refuses a feature whose name is taken, and says what a library's list needs of an application. */
export function checkFeature(plan: ListPlan): Rule {
  return (tree, { logger }) => {
    const { project, folder, stem, store } = plan;
    const feature = featureNameOf(plan);
    const ownFile = posix.join(folder, `${stem}-store.ts`);
    const clashingFile = sourcesOf(tree, project).find(
      (path) => path !== ownFile && textOf(tree, path).includes(`const ${feature} =`),
    );
    if (clashingFile) throw optionError('name', `${clashingFile} already has a feature called ${feature}.`);

    if (project.isApplication) return;
    const setUp =
      store === 'modules' ? 'StoreModule.forRoot() and EffectsModule.forRoot()' : 'provideStore()';
    logger.info(`Each application that shows the list needs ${setUp}.`);
  };
}
