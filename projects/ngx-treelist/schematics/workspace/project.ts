import type { DirEntry, Tree } from '@angular-devkit/schematics';
import { type ProjectDefinition, readWorkspace, type WorkspaceDefinition } from '@schematics/angular/utility';
import { getAppModulePath, isStandaloneApp } from '@schematics/angular/utility/ng-ast-utils';
import { getMainFilePath } from '@schematics/angular/utility/standalone/util';
import { posix } from 'node:path';
import { optionError } from '../option-error';

export interface Project {
  readonly name: string;
  readonly definition: ProjectDefinition;
  readonly workspace: WorkspaceDefinition;
  readonly isApplication: boolean;
}

/** The project of that name or, without one, the only application. */
export async function findProject(tree: Tree, wanted: string | undefined): Promise<Project> {
  const workspace = await readWorkspace(tree);
  const projects = projectsOf(workspace);
  const applications = projects.filter(({ isApplication }) => isApplication);
  const found = wanted ? projects.filter(({ name }) => name === wanted) : applications;
  if (found.length === 1) return found[0];

  if (!projects.length) throw optionError('project', 'the workspace has no project yet.');
  const choice = `Name one of: ${projects.map(({ name }) => name).join(', ')}.`;
  throw optionError('project', wanted ? `there is no "${wanted}". ${choice}` : `it is missing. ${choice}`);
}

export function projectsOf(workspace: WorkspaceDefinition): Project[] {
  return [...workspace.projects].map(([name, definition]) => ({
    name,
    definition,
    workspace,
    isApplication: definition.extensions['projectType'] === 'application',
  }));
}

/** The path of the module that an application bootstraps, unless it is standalone. */
export async function rootModuleOf(tree: Tree, project: Project): Promise<string | undefined> {
  if (!project.isApplication) return undefined;
  const main = await getMainFilePath(tree, project.name);
  return isStandaloneApp(tree, main) ? undefined : posix.join('/', getAppModulePath(tree, main));
}

/** The paths of a project's TypeScript files, without its specs and stories. */
export function sourcesOf(tree: Tree, { definition }: Project): string[] {
  const within = (folder: DirEntry): string[] => [
    ...folder.subfiles
      .filter((file) => file.endsWith('.ts') && !/\.(spec|test|stories|d)\.ts$/.test(file))
      .map((file) => posix.join(folder.path, file)),
    ...folder.subdirs.filter((name) => name !== 'node_modules').flatMap((name) => within(folder.dir(name))),
  ];
  return within(tree.getDir(definition.sourceRoot ?? posix.join(definition.root, 'src')));
}

/** Unlike `readText`, this does not throw on a file that is not UTF-8. */
export function textOf(tree: Tree, path: string): string {
  return tree.read(path)!.toString();
}
