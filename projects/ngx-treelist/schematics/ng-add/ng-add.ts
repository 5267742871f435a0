import { chain, noop, type Rule } from '@angular-devkit/schematics';
import { addPeers } from '../workspace/dependencies';
import { findProject } from '../workspace/project';
import { findStore } from '../workspace/store';

interface NgAddOptions {
  readonly project?: string;
  readonly ngrx: boolean;
}

export function ngAdd(options: NgAddOptions): Rule {
  return async (tree, { logger }) => {
    const peers = addPeers(tree, options);
    // Only the store belongs to one project.
    const project = options.ngrx || options.project ? await findProject(tree, options.project) : undefined;
    const store = options.ngrx && project ? (await findStore(tree, project)).register : noop();
    const next = `ng generate ngx-treelist:tree-list parts${options.ngrx ? ' --ngrx' : ''}`;
    return chain([peers, store, () => logger.info(`To make a first list: ${next}`)]);
  };
}
