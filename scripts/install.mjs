import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

function lockedPackages(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** Installs the dependencies unless those of the lock file are already there. */
export function installMissing() {
  const installed = lockedPackages('node_modules/.package-lock.json');
  const complete = Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (complete) return;

  console.log('Installing dependencies…');
  // Without scripts, so that `postprepare` does not build the library. The other flags undo what a calling
  // `npm pack --dry-run` or NODE_ENV=production would pass down.
  const args = ['ci', '--ignore-scripts', '--include=dev', '--no-dry-run'];
  if (!run('npm', args, { shell: process.platform === 'win32' })) {
    console.error('Could not install the dependencies. Run "npm ci" to see why.');
    process.exit(1);
  }
}
