import { NgtscProgram, OptimizeFor } from '@angular/compiler-cli';
import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from '../entry-points.mjs';
import { unknownAttributes } from '../examples/attributes.mjs';
import { root } from '../run.mjs';

/** What programs that were written against earlier releases find wrong with the built package. */
export function releasedProgramErrors() {
  const files = ts.sys.readDirectory(join(root, 'released'), ['.ts']);
  // Without `paths`, the package's name leads through its `exports` to the build.
  const options = { ...compilerOptions, paths: {}, _enableTemplateTypeChecker: true };
  const host = ts.createCompilerHost(options, true);
  const program = new NgtscProgram(files, options, host);
  const typescript = program.getTsProgram();
  const errors = files
    .map((name) => typescript.getSourceFile(name))
    .flatMap((file) => [
      ...typescript.getSyntacticDiagnostics(file),
      ...typescript.getSemanticDiagnostics(file),
      ...program.compiler.getDiagnosticsForFile(file, OptimizeFor.WholeProgram),
      ...unknownAttributes(file, program.compiler.getTemplateTypeChecker()).map((problem) => ({
        file,
        code: 0,
        category: ts.DiagnosticCategory.Error,
        ...problem,
      })),
    ]);
  return ts.formatDiagnostics(errors, host);
}
