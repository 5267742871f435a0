import { posix } from 'node:path';

/** @param {string} file A path below docs/. */
export const isReference = (file) => file.startsWith('api/');

/**
 * The site's route for a Markdown file. A README stands for its folder, as on GitHub.
 * @param {string} file A path below docs/.
 */
export function routeOf(file) {
  const path = isReference(file) ? file.replace('api/', '/reference/') : `/manual/${file}`;
  return path.replace(/(\/README)?\.md$/, '');
}

/**
 * Says where a link in a page leads on the site.
 * @param {string} file The page's path below docs/.
 * @param {string} href
 * @returns {{ kind: 'route' | 'file' | 'external' | 'repository', target: string }}
 */
export function resolveLink(file, href) {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(href)) return { kind: 'external', target: href };

  const [, path, anchor] = /^([^#?]*)[^#]*(.*)$/.exec(href);
  if (!path) return { kind: 'route', target: routeOf(file) + anchor };

  // GitHub reads a leading slash as the repository's root.
  const inRepository = posix.resolve('/docs', posix.dirname(file), path).slice(1);
  if (inRepository === 'README.md') return { kind: 'route', target: '/' };

  const demo = /^src\/app\/pages\/([\w-]+)(\/|$)/.exec(inRepository)?.[1];
  if (demo) return { kind: 'route', target: `/${demo}#source` };
  if (!/^docs(\/|$)/.test(inRepository)) return { kind: 'repository', target: inRepository };

  const inDocs = inRepository.slice('docs/'.length);
  const page = posix.extname(inDocs) ? inDocs : posix.join(inDocs, 'README.md');
  return page.endsWith('.md')
    ? { kind: 'route', target: routeOf(page) + anchor }
    : { kind: 'file', target: inRepository + anchor };
}
