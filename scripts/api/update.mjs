// Builds the library, then rewrites the API reports and the reference. With --check it only compares them.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root, run, runNode } from '../run.mjs';
import { referencePages } from './reference.mjs';
import { releasedProgramErrors } from './released.mjs';
import { reports } from './report.mjs';
import { typeErrors } from './type-errors.mjs';

if (!process.argv.includes('--no-build') && !runNode(['scripts/prepare.mjs'])) process.exit(1);

const wanted = new Map([...reports(), ...referencePages().map(([path, text]) => [path, `${text}\n`])]);
const present = ['api', 'docs/api']
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`));
const read = (path) =>
  present.includes(path) ? readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n') : undefined;
const stale = [...new Set([...wanted.keys(), ...present])].filter((path) => read(path) !== wanted.get(path));

function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

if (!process.argv.includes('--check')) {
  for (const path of stale) {
    if (wanted.has(path)) write(path, wanted.get(path));
    else rmSync(join(root, path));
  }
  console.log(stale.length ? `Rewrote ${stale.join(', ')}` : 'The API has not changed.');
} else if (stale.length) {
  for (const path of stale.filter((path) => path.startsWith('api/') && present.includes(path))) {
    write(`.reports/${path}`, wanted.get(path) ?? '');
    run('git', ['--no-pager', 'diff', '--no-index', path, `.reports/${path}`]);
  }
  console.error(`Out of date: ${stale.join(', ')}\nIf the change is meant, run "npm run api:update".`);
  process.exit(1);
}

const errors = typeErrors();
if (errors) {
  console.error(
    `${errors}The published types do not compile. Does something public use an @internal member?`,
  );
  process.exit(1);
}

const breaks = releasedProgramErrors();
if (breaks) {
  console.error(`${breaks}A program written against an earlier release no longer compiles.`);
  process.exit(1);
}
