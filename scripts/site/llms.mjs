import { posix } from 'node:path';

/** @typedef {import('../../src/app/shell/page').Page} Demo */

const item = (title, address, note) => `- [${title}](${address}): ${note}`;

/**
 * The index for language models, in the format of llmstxt.org. Its links are relative, so it works in any folder.
 * @param {import('./contents.mjs').Manual} manual
 * @param {readonly Demo[]} demos
 */
export function llmsText({ summary, sections }, demos) {
  const lists = [
    ...sections.map(({ title, pages }) => [
      title,
      pages.map(({ title, file, summary }) => item(title, `docs/${file}`, summary)),
    ]),
    ['Reference', [item('API reference', 'docs/api/README.md', 'Every public name, by entry point.')]],
    // The format keeps this heading for what a reader with little room can skip.
    [
      'Optional',
      demos.map(({ title, path, description }) => item(`Demo: ${title}`, `examples/${path}.md`, description)),
    ],
  ];
  const parts = lists
    .filter(([, items]) => items.length)
    .map(([title, items]) => `## ${title}\n\n${items.join('\n')}`);
  return `${['# ngx-treelist', `> ${summary}`, ...parts].join('\n\n')}\n`;
}

/**
 * A demo with all of its files, as one Markdown page.
 * @param {Demo} demo
 * @param {{ path: string, code: string }[]} files
 */
export function demoMarkdown({ title, description }, files) {
  const parts = files.map(
    ({ path, code }) => `## src/app/${path}\n\n\`\`\`\`${posix.extname(path).slice(1)}\n${code}\`\`\`\``,
  );
  return `${[`# ${title}`, description, ...parts].join('\n\n')}\n`;
}
