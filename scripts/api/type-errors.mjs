import { dirname } from 'node:path';
import ts from 'typescript';
import { compilerOptions, entryPoints } from '../entry-points.mjs';

/** What an app without `skipLibCheck` would find in the built types, such as a use of a member that was stripped. */
export function typeErrors() {
  const files = entryPoints.map(({ types }) => types);
  const program = ts.createProgram(files, { ...compilerOptions, paths: {}, skipLibCheck: false });
  const folder = dirname(program.getSourceFile(files[0]).fileName);
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(folder))
    .flatMap((file) => program.getSemanticDiagnostics(file));
  return ts.formatDiagnostics(errors, ts.createCompilerHost({}));
}
