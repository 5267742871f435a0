import { chain, noop, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { arrayOf, code } from '../code';
import { optionError } from '../option-error';
import { addToModule } from './ng-module';
import type { Placement } from './placement';
import { textOf } from './project';

/** Contents by file name. `false` stands for a file that is not wanted. */
export type Files = Record<string, string | false>;

/** A component's parts. Its stylesheet only gives `element` a height. */
export interface ComponentSource {
  readonly element: string;
  readonly template: string;
  readonly spec: string;
  /** The component's file, around its decorator. */
  readonly script: (decorator: string) => string;
  readonly imports: readonly (string | false)[];
}

const HEIGHT = 'height: 480px';

/** Writes a standalone component and the files beside it, and imports it into its module. */
export function addComponent(placement: Placement, component: ComponentSource, others: Files): Rule {
  const { folder, componentFile, componentClass, style, hasSpec, module, rootModule } = placement;
  const { element } = component;
  const files = {
    [`${componentFile}.ts`]: component.script(decorator(placement, component)),
    [`${componentFile}.html`]: component.template,
    [`${componentFile}.${style}`]:
      style !== 'none' && (style === 'sass' ? `${element}\n  ${HEIGHT}` : `${element} {\n  ${HEIGHT};\n}`),
    [`${componentFile}.spec.ts`]: hasSpec && component.spec,
    ...others,
  };
  checkNameIsFree(componentClass, [files[`${componentFile}.ts`], component.spec].join('\n'));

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

function decorator(
  { selector, componentFile, style }: Placement,
  { imports, element }: ComponentSource,
): string {
  return code`
    @Component({
      selector: '${selector}',
      imports: ${arrayOf(imports)},
      templateUrl: './${componentFile}.html',
      ${style === 'none' ? `styles: '${element} { ${HEIGHT}; }'` : `styleUrl: './${componentFile}.${style}'`},
      changeDetection: ChangeDetectionStrategy.OnPush,
    })`;
}

function checkNameIsFree(componentClass: string, source: string): void {
  const from = new RegExp(`^import \\{.*\\b${componentClass}\\b.*\\} from '([^.].*)'`, 'm').exec(source)?.[1];
  if (from) throw optionError('name', `the class ${componentClass} would clash with the one from ${from}.`);
}

/** A second run leaves its own files alone, and never overwrites one that has changed. */
function writeFiles(tree: Tree, folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    if (!content) continue;
    const path = posix.join(folder, name);
    if (!tree.exists(path)) {
      tree.create(path, `${content}\n`);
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
