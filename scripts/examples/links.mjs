import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { root } from '../run.mjs';

const withoutCode = (markdown) => markdown.replace(/^```[\s\S]*?^```/gm, (code) => code.replace(/./g, ''));

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file) {
  return [...withoutCode(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** A page's links to files and headings of this repository that are not there. */
export function brokenLinks(page, markdown) {
  const text = withoutCode(markdown);
  const own = resolve(root, page);
  return [...text.matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].flatMap((link) => {
    const [whole, path, anchor] = link;
    const file = path ? resolve(dirname(own), path) : own;
    if (existsSync(file) && (!anchor || anchorsOf(file).includes(anchor))) return [];
    return `${page}:${text.slice(0, link.index).split('\n').length} ${whole.slice(2, -1)} leads nowhere.`;
  });
}
