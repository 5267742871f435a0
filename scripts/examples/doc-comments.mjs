// Finds the examples in doc comments. They are read from the source and not from the reference, so each is compiled
// once, however many classes inherit it, and a problem names the line to mend.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.mjs';

const LIBRARY = 'projects/ngx-treelist';
const DOC_COMMENT = /^ *\/\*\*[\s\S]*?\*\//gm;

/** The paths of the library's source files, from the repository's root. */
export function librarySources() {
  return readdirSync(join(root, LIBRARY), { recursive: true })
    .map((path) => `${LIBRARY}/${path.replaceAll('\\', '/')}`)
    .filter(
      (path) => path.endsWith('.ts') && !/\.spec\.ts$|\/(spec-support|schematics|node_modules)\//.test(path),
    )
    .sort();
}

/**
 * Makes a Markdown page of each comment that has an `@example`, so that its blocks see each other and no others. Blank
 * lines in front keep the source's line numbers.
 */
export function docCommentExamples(path, source) {
  const pages = [];
  const problems = [];
  for (const { 0: comment, index } of source.matchAll(DOC_COMMENT)) {
    if (!/\s@example\b/.test(comment)) continue;
    const linesAbove = source.slice(0, index).split('\n').length - 1;
    const markdown = comment.replace(/^ *\* ?/gm, '');
    const examples = markdown.split(/\s@example\b/).slice(1);
    if (examples.some((example) => !/^```(html|ts)$/m.test(example)))
      problems.push(`${path}:${linesAbove + 1} An @example needs a fenced html or ts block.`);
    pages.push([`Example ${pages.length + 1} in ${path}`, '\n'.repeat(linesAbove) + markdown]);
  }
  return { pages, problems };
}
