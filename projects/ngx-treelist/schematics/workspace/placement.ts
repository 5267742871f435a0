import { strings, type Tree } from '@angular-devkit/schematics';
import { buildDefaultPath } from '@schematics/angular/utility/workspace';
import { posix } from 'node:path';
import { titleOf } from '../code';
import { optionError } from '../option-error';
import { findModule } from './ng-module';
import { findProject, type Project, rootModuleOf } from './project';

/** The options that every generator has. */
export interface ComponentOptions {
  readonly name: string;
  readonly project?: string;
  readonly path?: string;
  readonly module?: string;
  readonly style?: string;
  readonly skipTests?: boolean;
}

interface ComponentDefaults extends Pick<ComponentOptions, 'style' | 'skipTests'> {
  readonly prefix?: string;
  readonly type?: string;
  readonly addTypeToClassName?: boolean;
}

/** Where a component goes and what it is called. The examples are for `spare-parts`. */
export interface Placement {
  readonly project: Project;
  readonly folder: string;
  /** `spare-parts`, which starts the name of every file. */
  readonly stem: string;
  /** `SpareParts`, which starts the name of every type. */
  readonly typeStem: string;
  /** `SPARE_PARTS`, which starts the name of every constant. */
  readonly constantStem: string;
  /** `Spare parts` */
  readonly title: string;
  /** `spare-parts`, or `spare-parts.component` in a project that names its files so. */
  readonly componentFile: string;
  readonly componentClass: string;
  readonly selector: string;
  readonly style: string;
  readonly hasSpec: boolean;
  readonly module: string | undefined;
  readonly rootModule: string | undefined;
}

export async function resolvePlacement(tree: Tree, options: ComponentOptions): Promise<Placement> {
  const project = await findProject(tree, options.project);
  const base = inWorkspace('path', options.path ?? buildDefaultPath(project.definition));
  const wanted = inWorkspace('name', `${base}/${options.name}`);
  const stem = strings.dasherize(posix.basename(options.name.replaceAll('\\', '/')));
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(stem)) {
    throw optionError(
      'name',
      `"${options.name}" must start with a letter, and have only a-z, 0-9 and dashes.`,
    );
  }

  const path = posix.dirname(wanted);
  const defaults = componentDefaults(project);
  const { type = '', addTypeToClassName = true, prefix = project.definition.prefix } = defaults;
  const typeStem = strings.classify(stem);
  const rootModule = await rootModuleOf(tree, project);
  return {
    project,
    folder: posix.join(path, stem),
    stem,
    typeStem,
    constantStem: strings.underscore(stem).toUpperCase(),
    title: titleOf(stem),
    componentFile: type ? `${stem}.${strings.dasherize(type)}` : stem,
    componentClass: typeStem + (addTypeToClassName ? strings.classify(type) : ''),
    selector: prefix ? `${prefix}-${stem}` : stem,
    style: options.style ?? defaults.style ?? 'css',
    hasSpec: !(options.skipTests ?? defaults.skipTests),
    module: findModule(tree, { path, name: stem, module: options.module }, rootModule),
    rootModule,
  };
}

function inWorkspace(option: string, path: string): string {
  const relative = posix.normalize(path.replaceAll('\\', '/').replace(/^\/+/, '') || '.');
  if (relative.split('/')[0] === '..') throw optionError(option, 'it leads out of the workspace.');
  // The path is written into imports, and Windows refuses most of these in file names.
  if (/['"`<>:|?*\p{Cc}]/u.test(relative))
    throw optionError(option, `"${relative}" cannot be a folder's name.`);
  return posix.join('/', relative);
}

/** What `angular.json` sets for `ng generate component`. */
function componentDefaults({ workspace, definition }: Project): ComponentDefaults {
  const settingsIn = ({ extensions }: Pick<Project['definition'], 'extensions'>): object | undefined => {
    const all = extensions['schematics'] as Record<string, Record<string, object>> | undefined;
    return all?.['@schematics/angular:component'] ?? all?.['@schematics/angular']?.['component'];
  };
  return { ...settingsIn(workspace), ...settingsIn(definition) };
}
