import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import { ng, root } from '../../../scripts/run.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const dist = join(here, 'dist');

/** The output goes to stderr, which leaves stdout to the tables. */
function run(command, args, options) {
  execFileSync(command, args, { cwd: here, stdio: ['ignore', 2, 2], shell: command === 'npm', ...options });
}

export const folderOf = (entry) => join(dist, entry, 'browser');
export const isBuilt = (entry) => existsSync(join(folderOf(entry), 'main.js'));

export function installPeers() {
  if (!existsSync(join(here, 'node_modules', 'ag-grid-community'))) run('npm', ['ci']);
}

export function versionOf(name) {
  return JSON.parse(readFileSync(join(here, 'node_modules', name, 'package.json'))).version;
}

/** Packs the library and unpacks it where the pages find it, as they would a published one. */
export function packLibrary() {
  const target = join(here, 'node_modules', 'ngx-treelist');
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target);
  run('npm', ['pack', '--silent', '--pack-destination', JSON.stringify(target)], { cwd: root });
  run('tar', ['-xzf', readdirSync(target)[0], '--strip-components=1'], { cwd: target });
}

/** A production build of one page. `fromSource` takes the library's sources, and keeps names for a profile. */
export function buildPage(entry, fromSource) {
  const browser = `page/${entry}.ts`;
  const tsconfig = join(dist, 'tsconfig.json');
  const base = join(fromSource ? root : here, 'tsconfig.json');
  mkdirSync(dist, { recursive: true });
  writeFileSync(tsconfig, JSON.stringify({ extends: base, files: [join(here, browser)], include: [] }));
  const paths = ['--browser', browser, '--ts-config', 'dist/tsconfig.json', '--output-path', `dist/${entry}`];
  const env = { ...process.env, ...(fromSource && { NG_BUILD_MANGLE: '0' }) };
  run(process.execPath, [join(root, ng), 'build', ...paths], { env });
}

/** The kilobytes, under Brotli, of the scripts that a page loads before it starts. */
export function compressedSize(entry) {
  const { outputs } = JSON.parse(readFileSync(join(dist, entry, 'stats.json')));
  const files = new Set(['main.js']);
  let bytes = 0;
  for (const file of files) {
    bytes += brotliCompressSync(readFileSync(join(folderOf(entry), file))).length;
    for (const { path, kind } of outputs[file].imports) if (kind === 'import-statement') files.add(path);
  }
  return bytes / 1000;
}
