import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const IMPORT = /(?:\bfrom |\bimport\(|^import |^@use |\b(?:templateUrl|styleUrl): )'([^']+)'/gm;
const IN_EVERY_APP =
  /^(@angular\/(core|common|forms|router|platform-browser|cdk)|rxjs|ngx-treelist|@showcase\/.*)$/;

/**
 * Reads some files and all that they import, so that a reader can copy a demo whole.
 * @param {string} appFolder
 * @param {string[]} paths Below `appFolder`.
 * @returns {{ files: { path: string, code: string }[], packages: string[] }} `packages` are those left to install.
 */
export function readSources(appFolder, paths) {
  const found = new Set(paths);
  const packages = new Set();
  const files = [];
  for (const path of found) {
    if (!existsSync(join(appFolder, path)))
      throw new Error(`A demo needs src/app/${path}, which is not there.`);
    const code = readFileSync(join(appFolder, path), 'utf8').replaceAll('\r\n', '\n');
    files.push({ path, code });
    for (const [, name] of code.matchAll(IMPORT)) {
      if (name.startsWith('.')) {
        const imported = posix.join(posix.dirname(path), name);
        found.add(/\.(html|s?css)$/.test(name) ? imported : `${imported}.ts`);
      } else {
        packages.add(/^(@[^/]+\/)?[^/]+/.exec(name)[0]);
      }
    }
  }
  return { files, packages: [...packages].filter((name) => !IN_EVERY_APP.test(name)).sort() };
}
