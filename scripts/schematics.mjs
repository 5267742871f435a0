import { build } from 'esbuild';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './run.mjs';

const source = join(root, 'projects/ngx-treelist/schematics');

/** Builds the schematics as one CommonJS file, which is what the CLI loads, beside their JSON files and templates. */
export async function buildSchematics(folder, esbuildOptions) {
  await build({
    absWorkingDir: root,
    entryPoints: [join(source, 'index.ts')],
    outfile: join(folder, 'index.cjs'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    external: ['ngx-treelist/io'],
    ...esbuildOptions,
  });
  const assets = readdirSync(source, { recursive: true }).filter((name) => /\.(json|template)$/.test(name));
  for (const file of assets) {
    const [from, to] = [join(source, file), join(folder, file)];
    mkdirSync(dirname(to), { recursive: true });
    if (file.endsWith('.json')) writeFileSync(to, JSON.stringify(readSchema(from), null, 2));
    else copyFileSync(from, to);
  }
}

/** The CLI finds options only among a schema's own properties, so those that it `extends` are copied in. */
function readSchema(path) {
  const { extends: basePath, ...schema } = JSON.parse(readFileSync(path, 'utf8'));
  if (!basePath) return schema;
  const base = readSchema(join(dirname(path), basePath));
  return { ...base, ...schema, properties: { ...base.properties, ...schema.properties } };
}
