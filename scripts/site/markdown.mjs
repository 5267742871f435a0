import { decodeHTML, escapeUTF8 } from 'entities';
import Slugger from 'github-slugger';
import { lexer, Parser, Renderer } from 'marked';
import { posix } from 'node:path';
import { highlight } from './highlight.mjs';
import { EXPLICIT_ANCHOR, oneLine, plainText, textOf } from './html-text.mjs';
import { resolveLink } from './routes.mjs';
import { sectionsOf } from './sections.mjs';

/**
 * Writes only HTML that Angular's sanitiser keeps. It removes `id`, so an element that needs one gets the class
 * `anchored`, and the site gives those elements the `anchors` in order.
 */
class PageRenderer extends Renderer {
  /** @type {string[]} */
  anchors = [];
  /** @type {{ anchor: string, text: string, depth: number, token: object }[]} */
  headings = [];
  /** @type {{ route: string, text: string, heading: string | undefined }[]} */
  links = [];
  slugger = new Slugger();

  /** @param {string} file */
  constructor(file) {
    super();
    this.file = file;
  }

  heading(token) {
    const { tokens, depth } = token;
    const text = textOf(Parser.parseInline(tokens));
    const anchor = this.slugger.slug(text);
    this.anchors.push(anchor);
    this.headings.push({ anchor, text: oneLine(text), depth, token });
    const label = escapeUTF8(`Link to ${oneLine(text)}`);
    const href = escapeUTF8(resolveLink(this.file, `#${anchor}`).target);
    // The link is beside the heading, so that it is no part of the heading's name.
    return `<div class="heading"><h${depth} class="anchored">${this.parser.parseInline(tokens)}</h${depth}><a class="route permalink" href="${href}" aria-label="${label}"></a></div>\n`;
  }

  code({ text, lang = '' }) {
    const [language] = lang.split(/\s/);
    return `<div class="code"><pre tabindex="0" role="group" aria-label="Code"><code>${highlight(text, language)}</code></pre></div>\n`;
  }

  table(token) {
    return `<div class="table" tabindex="0" role="group" aria-label="Table">${super.table(token)}</div>\n`;
  }

  tablecell(token) {
    const html = super.tablecell(token);
    return textOf(html).length > 40 ? html.replace('<td', '<td class="long"') : html;
  }

  checkbox({ checked }) {
    return checked ? '☑ ' : '☐ ';
  }

  link({ href, tokens }) {
    const label = this.parser.parseInline(tokens);
    const { kind, target } = resolveLink(this.file, href);
    if (kind === 'repository') {
      const path = textOf(label) === target ? '' : `<code>${escapeUTF8(target)}</code> `;
      return `${label} (${path}in the repository)`;
    }
    if (kind === 'route') {
      const heading = this.headings.findLast(({ depth }) => depth === 2)?.text;
      this.links.push({ route: target, text: textOf(label), heading });
    }
    return `<a ${this.linkAttributes(href)}>${label}</a>`;
  }

  image({ href, text }) {
    const { kind, target } = resolveLink(this.file, href);
    if (kind === 'repository')
      throw new Error(`docs/${this.file} shows ${target}. Move the image into docs/.`);
    return `<img src="${escapeUTF8(target)}" alt="${escapeUTF8(text)}">`;
  }

  html({ text }) {
    return text
      .replace(/<!--[^]*?-->/g, '')
      .replace(/(?<=<a )href="([^"]*)"/g, (_, href) => this.linkAttributes(decodeHTML(href)))
      .replace(/(?<=<img [^>]*src=")[^"]*/g, (src) => resolveLink(this.file, src).target)
      .replace(EXPLICIT_ANCHOR, (_, anchor) => {
        this.anchors.push(anchor);
        return '<a class="anchored">';
      });
  }

  /** @param {string} href */
  linkAttributes(href) {
    const { kind, target } = resolveLink(this.file, href);
    return `${kind === 'route' ? 'class="route" ' : ''}href="${escapeUTF8(target)}"`;
  }
}

/**
 * @param {string} file The page's path below docs/.
 * @param {string} markdown
 */
export function renderPage(file, markdown) {
  const tokens = lexer(markdown);
  // What stands above the title is a generator's breadcrumbs, and the site has its own.
  const titleIndex = tokens.findIndex(({ type, depth }) => type === 'heading' && depth === 1);
  const title = titleIndex < 0 ? posix.basename(file, '.md') : plainText(tokens[titleIndex].tokens);
  const blocks = tokens.slice(titleIndex + 1);

  const renderer = new PageRenderer(file);
  const titleAnchor = renderer.slugger.slug(title);
  const html = Parser.parse(blocks, { renderer });
  const { anchors, headings, links } = renderer;
  return {
    title,
    titleAnchor,
    keywords: /^<!-- keywords: (.*?) -->/m.exec(markdown)?.[1] ?? '',
    html,
    anchors,
    outline: headings
      .filter(({ depth }) => depth <= 3)
      .map(({ anchor, text, depth }) => ({ anchor, text, depth })),
    links,
    sections: sectionsOf(file, title, blocks, headings),
  };
}
