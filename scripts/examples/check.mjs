// Compiles the examples and follows the links of the README and docs/, or of the pages named.
// docs/contributing.md has the rules.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../run.mjs';
import { compileExamples } from './compile.mjs';
import { brokenLinks } from './links.mjs';

const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const names =
  process.argv.length > 2 ? process.argv.slice(2) : ['README.md', ...manual.map((name) => `docs/${name}`)];
const pages = names.map((page) => [page, readFileSync(resolve(root, page), 'utf8').replaceAll('\r\n', '\n')]);

const examples = compileExamples(Object.fromEntries(pages));
const problems = [...examples.problems, ...pages.flatMap(([page, markdown]) => brokenLinks(page, markdown))];

for (const problem of problems) console.error(problem);
console.log(`${examples.count} examples, ${problems.length} problems`);
process.exit(problems.length ? 1 : 0);
