// Builds the library, then rewrites the API reports and the reference. With --check it only compares them.
// Either way it fails on a missing description or example, and on a warning of API Extractor or TypeDoc.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entryPoints } from '../entry-points.mjs';
import { root, run, runNode } from '../run.mjs';
import { releasedProgramErrors } from './released.mjs';
import { reports } from './report.mjs';
import { typeErrors } from './type-errors.mjs';
import { generateReference } from './typedoc/generate.mjs';

if (!process.argv.includes('--no-build') && !runNode(['scripts/prepare.mjs'])) process.exit(1);

const extracted = reports();
const reference = await generateReference(entryPoints, join(root, 'scripts/api/typedoc/index.md'));
const problems = [...extracted.problems, ...reference.problems];
for (const problem of problems) console.error(problem);
if (problems.length) process.exitCode = 1;

const wanted = new Map([
  ...extracted.files,
  ...[...reference.pages].map(([path, text]) => [`docs/api/${path}`, text]),
]);
const present = ['api', 'docs/api']
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map(
      (name) => `${folder}/${name.replaceAll('\\', '/')}`,
    ),
  )
  .filter((path) => statSync(join(root, path)).isFile());
const read = (path) =>
  present.includes(path) ? readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n') : undefined;
const stale = [...new Set([...wanted.keys(), ...present])].filter((path) => read(path) !== wanted.get(path));

const listed = stale.slice(0, 12).join(', ') + (stale.length > 12 ? ` and ${stale.length - 12} more` : '');

function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

if (!process.argv.includes('--check')) {
  for (const path of stale) {
    if (wanted.has(path)) write(path, wanted.get(path));
    else rmSync(join(root, path));
  }
  console.log(stale.length ? `Rewrote ${listed}` : 'The API has not changed.');
} else if (stale.length) {
  for (const path of stale.filter((path) => path.startsWith('api/') && present.includes(path))) {
    write(`.reports/${path}`, wanted.get(path) ?? '');
    run('git', ['--no-pager', 'diff', '--no-index', path, `.reports/${path}`]);
  }
  console.error(`Out of date: ${listed}\nIf the change is meant, run "npm run api:update".`);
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
