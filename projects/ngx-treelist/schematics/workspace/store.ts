import { chain, type Rule, type Tree } from '@angular-devkit/schematics';
import { addRootImport, addRootProvider } from '@schematics/angular/utility';
import { getSourceFile } from '@schematics/angular/utility/standalone/util';
import { type Project, projectsOf, rootModuleOf, sourcesOf, textOf } from './project';

/** NgRx is set up by `provideStore` or by `StoreModule.forRoot`, and a feature must be registered alike. */
export type StoreStyle = 'providers' | 'modules';

interface SyntaxNode {
  readonly expression?: SyntaxNode;
  readonly arguments?: unknown;
  getText(): string;
  forEachChild(visit: (child: SyntaxNode) => void): void;
}

/** How the project's store is set up, and a rule that registers what it lacks. */
export async function findStore(
  tree: Tree,
  project: Project,
): Promise<{ style: StoreStyle; register: Rule }> {
  const calls = new Set(reachableSources(tree, project).flatMap((path) => storeCallsIn(tree, path)));
  const usesModules =
    calls.has('StoreModule.forRoot') || (!calls.has('provideStore') && !!(await rootModuleOf(tree, project)));

  const { name } = project;
  const rules = usesModules
    ? {
        'StoreModule.forRoot': addRootImport(
          name,
          ({ code, external }) => code`${external('StoreModule', '@ngrx/store')}.forRoot({})`,
        ),
        'EffectsModule.forRoot': addRootImport(
          name,
          ({ code, external }) => code`${external('EffectsModule', '@ngrx/effects')}.forRoot([])`,
        ),
      }
    : {
        provideStore: addRootProvider(
          name,
          ({ code, external }) => code`${external('provideStore', '@ngrx/store')}()`,
        ),
      };
  const missing = Object.entries(rules).filter(([call]) => project.isApplication && !calls.has(call));
  return { style: usesModules ? 'modules' : 'providers', register: chain(missing.map(([, rule]) => rule)) };
}

/** A store is often set up in a library that the application imports. */
function reachableSources(tree: Tree, project: Project): string[] {
  const own = sourcesOf(tree, project);
  const isImported = ({ name }: Project): boolean =>
    own.some((path) =>
      [`'${name}'`, `"${name}"`].some((text) => textOf(tree, path).includes(`from ${text}`)),
    );
  const libraries = projectsOf(project.workspace).filter(
    (other) => !other.isApplication && isImported(other),
  );
  return [...own, ...libraries.flatMap((library) => sourcesOf(tree, library))];
}

/** Reads the syntax tree, so that a call in a comment does not count. */
function storeCallsIn(tree: Tree, path: string): string[] {
  if (!/provideStore|forRoot/.test(textOf(tree, path))) return [];
  const calls: string[] = [];
  const visit = (node: SyntaxNode): void => {
    if (node.arguments && node.expression) calls.push(node.expression.getText().replace(/\s/g, ''));
    node.forEachChild(visit);
  };
  visit(getSourceFile(tree, path));
  return calls;
}
