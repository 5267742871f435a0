import { lexer } from 'marked';
import { posix } from 'node:path';
import { plainText } from './html-text.mjs';
import { isReference, routeOf } from './routes.mjs';

/**
 * @typedef {import('../../src/app/content/content-types').NavItem} NavItem
 * @typedef {{ title: string, file: string, summary: string }} ListedPage
 * @typedef {{ summary: string, sections: { title: string, pages: ListedPage[] }[] }} Manual
 * @typedef {ReturnType<typeof import('./markdown.mjs').renderPage>} RenderedPage
 */

const ITEM_FORMAT = '"- [Title](page.md): what it is for."';

/**
 * Reads the manual's order from docs/README.md, and checks it against the pages that are there.
 * @param {string} markdown
 * @param {string[]} files The Markdown files below docs/.
 * @returns {Manual}
 */
export function readManual(markdown, files) {
  const manual = { summary: '', sections: [] };
  const problems = [];
  for (const block of lexer(markdown)) {
    const section = manual.sections.at(-1);
    if (block.type === 'heading' && block.depth === 2) {
      manual.sections.push({ title: plainText(block.tokens), pages: [] });
    } else if (block.type === 'paragraph' && !section) {
      manual.summary ||= plainText(block.tokens);
    } else if (block.type === 'list' && section) {
      for (const item of block.items) {
        const [link, ...rest] = item.tokens[0]?.tokens ?? [];
        if (link?.type === 'link') {
          const summary = plainText(rest).replace(/^:\s*/, '');
          section.pages.push({ title: plainText(link.tokens), file: posix.normalize(link.href), summary });
        } else {
          problems.push(`docs/README.md has the item "${item.text}". Write it as ${ITEM_FORMAT}`);
        }
      }
    }
  }

  const listed = manual.sections.flatMap(({ pages }) => pages.map(({ file }) => file));
  for (const [index, file] of listed.entries()) {
    if (!files.includes(file)) problems.push(`docs/README.md lists ${file}, which is not a page in docs/.`);
    else if (listed.indexOf(file) < index) problems.push(`docs/README.md lists ${file} twice.`);
  }
  for (const file of files) {
    if (file === 'README.md' || isReference(file) || listed.includes(file)) continue;
    problems.push(`docs/${file} is missing from docs/README.md. Add it to a section as ${ITEM_FORMAT}`);
  }
  if (problems.length) throw new Error(problems.join('\n'));
  return manual;
}

/**
 * @param {Manual} manual
 * @returns {NavItem[]}
 */
export function manualNavigation({ sections }) {
  const folders = sections.map(({ title, pages }) => ({
    title,
    children: pages.map(({ title, file }) => ({ title, route: routeOf(file) })),
  }));
  return [{ title: 'Overview', route: '/manual' }, ...folders.filter(({ children }) => children.length)];
}

/**
 * Each folder with a README is a module. Its pages are named, ordered and grouped as that README links to them.
 * @param {Map<string, RenderedPage>} pages By path below docs/.
 * @returns {NavItem[]}
 */
export function referenceNavigation(pages) {
  const files = [...pages.keys()].filter(isReference);
  const indexes = files.filter((file) => file.endsWith('/README.md'));
  const indexOf = (file) =>
    indexes
      .filter((index) => file.startsWith(`${posix.dirname(index)}/`))
      .sort((a, b) => b.length - a.length)[0];

  const inLinkOrder = (index, members) => {
    const { links } = pages.get(index);
    return members
      .map((file) => {
        const place = links.findIndex(({ route }) => route === routeOf(file));
        const { text = pages.get(file).title, heading } = links[place] ?? {};
        return { file, title: text, heading, place: place < 0 ? links.length : place };
      })
      .sort((a, b) => a.place - b.place);
  };

  const itemsOf = (index) => {
    const items = [{ title: 'Overview', route: routeOf(index) }];
    const members = files.filter((file) => !indexes.includes(file) && indexOf(file) === index);
    for (const { file, title, heading } of inLinkOrder(index, members)) {
      let group = heading && items.find((item) => item.children && item.title === heading);
      if (heading && !group) items.push((group = { title: heading, children: [] }));
      (group?.children ?? items).push({ title, route: routeOf(file) });
    }
    return items;
  };

  const top = 'api/README.md';
  if (!pages.has(top)) throw new Error(`docs/${top} is missing. Run "npm run api:update".`);
  const modules = inLinkOrder(
    top,
    indexes.filter((index) => index !== top),
  );
  return [...itemsOf(top), ...modules.map(({ file, title }) => ({ title, children: itemsOf(file) }))];
}

/**
 * The pages in reading order, each with the titles of the folders above it.
 * @param {NavItem[]} items
 * @returns {{ title: string, route: string, trail: string[] }[]}
 */
export function readingOrder(items, trail = []) {
  return items.flatMap(({ title, route, children }) =>
    children ? readingOrder(children, [...trail, title]) : { title, route, trail },
  );
}
