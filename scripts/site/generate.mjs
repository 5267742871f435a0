// Turns docs/ and the demos' sources into the files in site-content/, which the build copies to the site.
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { root } from '../run.mjs';
import { filesBelow, siteFiles } from './site-files.mjs';

const folder = join(root, 'site-content');

/**
 * Leaves unchanged files alone, since a running dev server may be reading them.
 * @param {Map<string, string>} files
 */
function write(files) {
  for (const [address, text] of files) {
    const path = join(folder, address);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
  }
  for (const address of filesBelow(folder)) {
    const path = join(folder, address);
    if (!files.has(address) && statSync(path).isFile()) rmSync(path);
  }
}

const { pages } = await tsImport('../../src/app/pages/all-pages.ts', import.meta.url);
const { HOME_PAGE } = await tsImport('../../src/app/home/home-page.ts', import.meta.url);
try {
  write(siteFiles(root, pages, HOME_PAGE));
} catch (error) {
  console.error(`The site could not be generated.\n${error.message}`);
  process.exit(1);
}
