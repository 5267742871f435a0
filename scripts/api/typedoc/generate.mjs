import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, Converter } from 'typedoc';
import { load as markdownPlugin } from 'typedoc-plugin-markdown';
import { compilerOptions } from '../../entry-points.mjs';
import { angularPlugin } from './angular-plugin.mjs';
import { documentationProblems } from './problems.mjs';
import { publicNamesPlugin } from './public-names-plugin.mjs';
import { AngularTheme } from './theme.mjs';

const OPTIONS = {
  name: 'API reference',
  mergeReadme: true,
  plugin: [markdownPlugin, publicNamesPlugin, angularPlugin],
  theme: 'angular',
  logLevel: 'Warn',
  alwaysCreateEntryPointModule: true,
  // The build has checked the types already.
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  sort: ['source-order'],
  sortEntryPoints: false,
  groupReferencesByType: true,
  groupOrder: ['Components and directives', 'Functions', 'Classes', 'Variables', '*'],
  hidePageHeader: true,
  pageTitleTemplates: { member: ({ rawName }) => rawName.replace(/<.*/, '') },
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  indexFormat: 'table',
  parametersFormat: 'none',
  typeDeclarationFormat: 'table',
  typeDeclarationVisibility: 'compact',
};

/**
 * Runs TypeDoc over entry points, each `{ name, source }`. The file `readme` opens the index. Returns the Markdown pages
 * by their paths, and what the doc comments lack.
 */
export async function generateReference(entryPoints, readme = 'none') {
  const sources = entryPoints.map(({ source }) => source.replaceAll('\\', '/'));
  const folder = mkdtempSync(join(tmpdir(), 'reference-'));
  try {
    const app = await Application.bootstrapWithPlugins(
      { ...OPTIONS, readme, entryPoints: sources, out: folder },
      [],
    );
    app.options.setCompilerOptions(sources, compilerOptions, undefined);
    app.renderer.defineTheme('angular', AngularTheme);
    app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
      project.children.forEach((module, at) => (module.name = entryPoints[at].name));
    });

    const project = await app.convert();
    if (!project) throw new Error('TypeDoc could not read the entry points.');
    await app.generateOutputs(project);
    const problems = documentationProblems(project);
    if (app.logger.hasErrors() || app.logger.hasWarnings())
      problems.push('TypeDoc has warned, as shown above.');
    return { pages: pagesIn(folder), problems };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function pagesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.md'));
  return new Map(paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]));
}
