import { chain, noop, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { optionError } from '../option-error';
import { render } from '../render';
import { addToModule } from './ng-module';
import type { Placement } from './placement';
import { textOf } from './project';

/** The templates of a component and of the files beside it. */
export interface ComponentTemplates {
  /** The library's element that the component shows. The stylesheet gives it a height. */
  readonly element: string;
  /** The folder with `component.ts`, `component.html`, `component.spec.ts` and the other templates. */
  readonly templateFolder: string;
  /** A template to use in place of `component.ts`. */
  readonly classTemplate?: string;
  /** What the templates can refer to. */
  readonly data: object;
  /** The template for each other file, or `false` to skip it. The key `row.ts` gives `spare-parts-row.ts`. */
  readonly otherFiles: Readonly<Record<string, string | false>>;
}

const HEIGHT = '480px';

/** Writes a standalone component and the files beside it, and imports it into its module. */
export function addComponent(placement: Placement, templates: ComponentTemplates): Rule {
  const { folder, stem, componentFile, componentClass, style, hasSpec, module, rootModule } = placement;
  const { element, templateFolder, classTemplate = 'component.ts', otherFiles } = templates;
  const data = { ...templates.data, element, height: HEIGHT };
  const renderFile = (name: string): string => render(`${templateFolder}/${name}`, data);

  const source = renderFile(classTemplate);
  const spec = renderFile('component.spec.ts');
  checkNameIsFree(componentClass, source + spec);

  const files = new Map([
    [`${componentFile}.ts`, source],
    [`${componentFile}.html`, renderFile('component.html')],
  ]);
  if (style !== 'none') {
    const syntax = style === 'sass' ? 'sass' : 'css';
    files.set(`${componentFile}.${style}`, render(`workspace/files/component.${syntax}`, data));
  }
  if (hasSpec) files.set(`${componentFile}.spec.ts`, spec);
  for (const [ending, template] of Object.entries(otherFiles)) {
    if (template) files.set(`${stem}-${ending}`, renderFile(template));
  }

  const path = posix.join(folder, componentFile);
  return chain([
    (tree) => writeFiles(tree, folder, files),
    module ? addToModule(module, 'imports', componentClass, path) : noop(),
    module && module !== rootModule ? addToModule(module, 'exports', componentClass, path) : noop(),
    (_, { logger }) => {
      const step = module ? 'Show' : `Add ${componentClass} to a component's imports, and show`;
      logger.info(`${step} it with <${placement.selector} />.`);
    },
  ]);
}

function checkNameIsFree(componentClass: string, source: string): void {
  const from = new RegExp(`^import \\{.*\\b${componentClass}\\b.*\\} from '([^.].*)'`, 'm').exec(source)?.[1];
  if (from) throw optionError('name', `the class ${componentClass} would clash with the one from ${from}.`);
}

/** A second run leaves its own files alone, and never overwrites one that has changed. */
function writeFiles(tree: Tree, folder: string, files: ReadonlyMap<string, string>): void {
  for (const [name, content] of files) {
    const path = posix.join(folder, name);
    if (!tree.exists(path)) {
      tree.create(path, content);
    } else if (withoutFormatting(textOf(tree, path)) !== withoutFormatting(content)) {
      throw new SchematicsException(
        `${path} exists with other content, so nothing was written. Choose another name, or delete the folder.`,
      );
    }
  }
}

/** The CLI runs the workspace's Prettier over what a schematic writes. */
function withoutFormatting(source: string): string {
  return source.replace(/[\s,;'"()|\\]/g, '');
}
