import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { manualNavigation, readingOrder, readManual, referenceNavigation } from './contents.mjs';
import { highlight } from './highlight.mjs';
import { demoMarkdown, llmsText } from './llms.mjs';
import { renderPage } from './markdown.mjs';
import { isReference, routeOf } from './routes.mjs';
import { readSources } from './sources.mjs';

/**
 * @typedef {import('../../src/app/shell/page').Page} Demo
 * @typedef {{ sources: readonly string[], manual: Record<string, string> }} Home
 */

/** @param {string} folder */
export const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .sort();

/**
 * @param {string[]} files
 * @param {readonly Demo[]} demos
 * @param {Home} home
 */
function checkManualNames(files, demos, home) {
  const users = [
    ...demos.map(({ path, manual }) => [`The demo "${path}" (src/app/pages/*-pages.ts)`, manual]),
    ['The first page (src/app/home/home-page.ts)', Object.values(home.manual)],
  ];
  const problems = users.flatMap(([user, names]) =>
    names
      .filter((name) => !files.includes(`${name}.md`))
      .map((name) => `${user} links to the manual page "${name}", but there is no docs/${name}.md.`),
  );
  if (problems.length) throw new Error(problems.join('\n'));
}

function searchEntries(pages, places, demos) {
  const inDocs = [...pages].flatMap(([file, { title, keywords, sections }]) => {
    // The contents page only repeats what the pages say.
    if (file === 'README.md') return [];
    const route = routeOf(file);
    const area = isReference(file) ? 'Reference' : 'Manual';
    const listedTitle = places.find((place) => place.route === route).title;
    const page = area === 'Manual' || listedTitle === 'Overview' ? title : listedTitle;
    return sections
      .filter(({ anchor, text, code }) => !anchor || text || code)
      .map(({ anchor, heading, ...words }) => ({
        area,
        page,
        route: anchor ? `${route}#${anchor}` : route,
        heading: anchor ? heading : page,
        ...words,
        ...(!anchor && keywords && { keywords }),
      }));
  });
  const inDemos = demos.map(({ path, title, group, description }) => {
    return { area: 'Demo', page: group, route: `/${path}`, heading: title, text: description, code: '' };
  });
  return [...inDocs, ...inDemos];
}

function sourcesJson({ files, packages }, manual) {
  const coloured = files.map(({ path, code }) => ({
    path,
    html: highlight(code, posix.extname(path).slice(1)),
  }));
  return JSON.stringify({ manual, packages, files: coloured });
}

/**
 * All that the site loads besides the app itself. src/app/content/content-types.ts has the shapes.
 * @param {string} root The repository.
 * @param {readonly Demo[]} demos
 * @param {Home} home
 * @returns {Map<string, string>} The text of each file, by its address on the site.
 */
export function siteFiles(root, demos, home) {
  const read = (file) => readFileSync(join(root, 'docs', file), 'utf8');
  const files = filesBelow(join(root, 'docs')).filter((file) => file.endsWith('.md'));
  const manual = readManual(read('README.md'), files);
  checkManualNames(files, demos, home);

  const pages = new Map(files.map((file) => [file, renderPage(file, read(file))]));
  const navigation = { manual: manualNavigation(manual), reference: referenceNavigation(pages) };
  const orders = { manual: readingOrder(navigation.manual), reference: readingOrder(navigation.reference) };
  const output = new Map([
    ['llms.txt', llmsText(manual, demos)],
    ['content/navigation.json', JSON.stringify(navigation)],
    ['content/search.json', JSON.stringify(searchEntries(pages, Object.values(orders).flat(), demos))],
  ]);

  for (const [file, { title, titleAnchor, html, anchors, outline }] of pages) {
    const address = `content${routeOf(file)}.json`;
    if (output.has(address)) throw new Error(`docs/${file} and another page would both be ${routeOf(file)}.`);
    const order = isReference(file) ? orders.reference : orders.manual;
    const place = order.findIndex(({ route }) => route === routeOf(file));
    const related = demos
      .filter((demo) => demo.manual.some((name) => `${name}.md` === file))
      .map(({ title, path }) => ({ title, route: `/${path}` }));
    const [previous, { trail }, next] = [order[place - 1], order[place], order[place + 1]];
    const page = { file, title, titleAnchor, trail, html, anchors, outline, previous, next, demos: related };
    output.set(address, JSON.stringify(page));
  }

  const app = join(root, 'src/app');
  for (const demo of demos) {
    const folder = `pages/${demo.path}`;
    const names = [...demo.sources, ...filesBelow(join(app, folder))];
    const sources = readSources(
      app,
      names.map((name) => posix.join(folder, name)),
    );
    const links = demo.manual.map((name) =>
      orders.manual.find(({ route }) => route === routeOf(`${name}.md`)),
    );
    output.set(`content/demos/${demo.path}.json`, sourcesJson(sources, links));
    output.set(`examples/${demo.path}.md`, demoMarkdown(demo, sources.files));
  }
  return output.set('content/home.json', sourcesJson(readSources(app, home.sources), []));
}
