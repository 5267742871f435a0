/* global describe, expect, it */
import { build } from 'esbuild';
import { readdirSync } from 'node:fs';

const folder = import.meta.dirname;
const files = readdirSync(folder).filter((name) => /^\w+\.ts$/.test(name) && name !== 'plural.ts');

/** The files that add code to a bundle of one export. Like the built package, the entry has every language. */
async function filesBundledFor(name) {
  const everyLanguage = files.map((file) => `export * from './${file}';`).join('\n');
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from 'languages';`, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    // Otherwise `sideEffects: false` would hide a side effect, which it cannot do within the package's one file.
    ignoreAnnotations: true,
    plugins: [
      {
        name: 'languages',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^languages$/ }, ({ path }) => ({ path, namespace: 'entry' }));
          onLoad({ filter: /./, namespace: 'entry' }, () => ({
            contents: everyLanguage,
            resolveDir: folder,
          }));
        },
      },
    ],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return files.filter((file) => inputs[file]?.bytesInOutput > 0);
}

describe('a bundle', () => {
  for (const file of files) {
    it(`that imports ${file} holds no other language`, async () => {
      const name = Object.keys(await import(`./${file}`)).find((key) => key.startsWith('TREE_LIST_'));
      expect(await filesBundledFor(name)).toEqual([file]);
    });
  }
});
