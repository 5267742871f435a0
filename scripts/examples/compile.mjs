import { NgtscProgram, OptimizeFor } from '@angular/compiler-cli';
import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions, decoratorOf, entryPoints, publicExports } from '../entry-points.mjs';
import { root } from '../run.mjs';
import { unknownAttributes } from './attributes.mjs';
import { blocksOf } from './blocks.mjs';
import { declarationsFor, sourceOf } from './sources.mjs';

/** Whose names a fragment may use without importing them. The first to have a name gives it. */
const MODULES = [
  ...entryPoints.map(({ name }) => name),
  ...['core', 'core/testing', 'core/rxjs-interop', 'common', 'common/http', 'forms', 'router'].map(
    (name) => `@angular/${name}`,
  ),
  '@angular/platform-browser',
  '@angular/cdk/testing',
  '@angular/cdk/testing/testbed',
  '@ngrx/store',
  '@ngrx/effects',
  'rxjs',
];
/** Errors that come of a stand-in having no type. */
const IMPLICIT_ANY = [2347, 7006, 7031, 18046];
const UNUSED_IMPORT = -998113;

// Without `isolatedModules`, a type can be imported for a fragment in the same way as a value.
const options = {
  ...compilerOptions,
  _enableTemplateTypeChecker: true,
  isolatedModules: false,
  lib: [...compilerOptions.lib, 'lib.dom.asynciterable.d.ts'],
  types: ['jasmine', 'node'],
};
const virtual = (name) => join(root, '.reports/examples', `${name}.ts`).replaceAll('\\', '/');

/** Compiles the examples of `{ page: markdown }`. Gives their number, and each problem as `page:line message`. */
export function compileExamples(pages) {
  const blocks = Object.entries(pages)
    .flatMap(([page, markdown]) => blocksOf(page, markdown))
    .map((block, at) => ({ ...block, file: virtual(block.name ?? `example-${at}`) }));
  const files = new Map(MODULES.map((name, at) => [virtual(`module-${at}`), `export * from '${name}';`]));
  const host = hostOf(files);
  const createProgram = () => ts.createProgram([...files.keys()], options, host);

  const { modulesByName, directives } = vocabularyOf(createProgram());
  for (const block of blocks) files.set(block.file, sourceOf(block, blocks, directives));
  const draft = createProgram();
  for (const block of blocks) {
    const { text, hasStandIns } = declarationsFor(block, blocks, draft, modulesByName);
    block.isLoose = hasStandIns || /\bthis\./.test(block.body);
    files.set(block.file, text + files.get(block.file));
  }

  const program = new NgtscProgram([...files.keys()], options, host);
  return { count: blocks.length, problems: blocks.flatMap((block) => problemsOf(block, program)) };
}

function hostOf(files) {
  const host = ts.createCompilerHost(options, true);
  const { fileExists, readFile, directoryExists } = ts.sys;
  return Object.assign(host, {
    fileExists: (name) => files.has(name) || fileExists(name),
    readFile: (name) => files.get(name) ?? readFile(name),
    directoryExists: (name) => virtual('').startsWith(name) || directoryExists(name),
  });
}

function vocabularyOf(program) {
  const modulesByName = new Map();
  const directives = ['CommonModule', 'FormsModule', 'ReactiveFormsModule', 'RouterLink'];
  MODULES.forEach((module, at) => {
    for (const { name, symbol } of publicExports(program, virtual(`module-${at}`))) {
      if (modulesByName.has(name)) continue;
      modulesByName.set(name, module);
      const declaration = symbol.valueDeclaration;
      const isConcrete =
        declaration && !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract);
      if (isConcrete && decoratorOf(declaration, ['Component', 'Directive', 'Pipe'])?.arguments.length)
        directives.push(name);
    }
  });
  return { modulesByName, directives };
}

function problemsOf(block, program) {
  const typescript = program.getTsProgram();
  const file = typescript.getSourceFile(block.file);
  const text = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n  ').split('\n1. ')[0];
  return [
    ...typescript.getSyntacticDiagnostics(file),
    ...typescript.getSemanticDiagnostics(file),
    ...program.compiler.getDiagnosticsForFile(file, OptimizeFor.WholeProgram),
    ...unknownAttributes(file, program.compiler.getTemplateTypeChecker()),
  ]
    .filter(({ code }) => code !== UNUSED_IMPORT && !(block.isLoose && IMPLICIT_ANY.includes(code)))
    .filter((problem) => !/'app-[\w-]+'/.test(text(problem)))
    .map((problem) => {
      const { line } = file.getLineAndCharacterOfPosition(problem.start ?? 0);
      return `${block.page}:${block.line + line} ${text(problem)}`;
    });
}
