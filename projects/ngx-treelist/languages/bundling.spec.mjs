/* global describe, expect, it */
import { build } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const files = [import.meta.dirname, join(import.meta.dirname, '../src/components/languages')]
  .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
  .filter((file) => /^(?!plural)\w+\.ts$/.test(basename(file)));

/** The files that add code to a bundle of one export. Like the built package, the entry has every language. */
async function filesBundledFor(name) {
  const modules = {
    languages: files.map((file) => `export * from ${JSON.stringify(file)};`).join('\n'),
    'ngx-treelist': `export { plural as ɵplural } from '../src/components/languages/plural';`,
  };
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from 'languages';` },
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
          onResolve({ filter: /^(languages|ngx-treelist)$/ }, ({ path }) => ({ path, namespace: 'entry' }));
          onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
            contents: modules[path],
            resolveDir: import.meta.dirname,
          }));
        },
      },
    ],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const bundled = Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0);
  return files.filter((file) => bundled.some((input) => basename(input) === basename(file)));
}

describe('a bundle', () => {
  for (const file of files) {
    it(`that imports ${basename(file)} holds no other language`, async () => {
      const [name] = /TREE_LIST_\w+/.exec(readFileSync(file, 'utf8'));
      expect(await filesBundledFor(name)).toEqual([file]);
    });
  }
});
