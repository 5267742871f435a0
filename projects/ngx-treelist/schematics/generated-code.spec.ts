import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dataFile, newApp, run, scratchFolder } from './spec-support/workspaces';
import { VARIANTS } from './spec-support/variants';

describe('generated code', () => {
  it('compiles under the strictest settings, in every variant', async () => {
    const folder = scratchFolder();
    for (const standalone of [true, false]) {
      let tree = await newApp({ standalone });
      for (const [schematic, { from, ...options }] of VARIANTS) {
        if (!standalone && !options.ngrx) continue;
        tree = await run(schematic, { ...options, ...(from && { from: dataFile(from) }) }, tree);
      }
      for (const path of tree.files.filter((path) => path.startsWith('/src/'))) {
        const target = join(folder, String(standalone), path);
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, tree.read(path)!);
      }
    }
    const compilerOptions = {
      types: ['jasmine'],
      noUnusedLocals: true,
      noPropertyAccessFromIndexSignature: true,
    };
    const config = { extends: '../../tsconfig.json', compilerOptions, include: ['**/*.ts'], exclude: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

    const { rootNames, options } = readConfiguration(join(folder, 'tsconfig.json'));
    const { program } = performCompilation({
      rootNames,
      options: { ...options, noEmit: true },
      gatherDiagnostics: () => [],
    });
    const typescript = program!.getTsProgram();
    const generated = typescript.getSourceFiles().filter(({ fileName }) => rootNames.includes(fileName));
    const diagnostics = generated.flatMap((file) => [
      ...typescript.getSyntacticDiagnostics(file),
      ...typescript.getSemanticDiagnostics(file),
      ...program!.getNgSemanticDiagnostics(file.fileName),
    ]);
    expect(generated.length).toBeGreaterThan(VARIANTS.length * 4);
    expect(formatDiagnostics(diagnostics)).toBe('');
  }, 240_000);
});
