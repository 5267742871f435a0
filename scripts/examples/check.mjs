// Compiles the examples and follows the links of the README and docs/, or of the pages named.
// Without arguments, or given a source file, it also compiles the examples in the library's doc comments.
// docs/contributing.md has the rules.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../run.mjs';
import { compileExamples } from './compile.mjs';
import { docCommentExamples, librarySources } from './doc-comments.mjs';
import { brokenLinks } from './links.mjs';

const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const names =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['README.md', ...manual.map((name) => `docs/${name}`), ...librarySources()];
const read = (ending) =>
  names
    .filter((name) => name.endsWith(ending))
    .map((name) => [name, readFileSync(resolve(root, name), 'utf8').replaceAll('\r\n', '\n')]);
const unknown = names.filter((name) => !/\.(md|ts)$/.test(name));
const pages = read('.md');
const comments = read('.ts').map(([path, source]) => docCommentExamples(path, source));

const examples = compileExamples(Object.fromEntries([...pages, ...comments.flatMap((each) => each.pages)]));
const problems = [
  ...unknown.map((name) => `${name} is neither a Markdown page nor a source file.`),
  ...comments.flatMap((each) => each.problems),
  ...examples.problems,
  ...pages.flatMap(([page, markdown]) => brokenLinks(page, markdown)),
];

for (const problem of problems) console.error(problem);
console.log(`${examples.count} examples, ${problems.length} problems`);
process.exit(problems.length ? 1 : 0);
