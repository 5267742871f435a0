import { Task, type TaskOptions } from '../task';
import { cellValue, isNumeric } from './cell-value';
import { takeSnapshot, titleOf, treeColumnOf, type ExportColumn, type ExportSource } from './export-source';
import { escapeMarkup } from './markup';

/** The settings of a printed page. */
export interface PrintOptions extends TaskOptions {
  /** The document's title, which is also printed as a heading above the table. */
  readonly title?: string;
  /** The document's language, such as `de`. */
  readonly lang?: string;
  /** The direction of the text and of the columns. */
  readonly dir?: 'ltr' | 'rtl';
  /** The nonce for the document's style element, if the page that prints has a content security policy. */
  readonly nonce?: string;
}

const MAX_INDENT = 20;
const STYLES = `
body { margin: 0; font: 10pt/1.35 system-ui, sans-serif; color: #111; background: #fff; }
h1 { margin: 0 0 0.6em; font-size: 15pt; }
table { width: 100%; border-collapse: collapse; }
tr { break-inside: avoid; }
th, td { padding: 0.25em 0.6em; text-align: start; vertical-align: top; }
th { border-bottom: 1.5pt solid #111; }
td { border-bottom: 0.5pt solid #ccc; white-space: pre-wrap; overflow-wrap: break-word; }
.parent { font-weight: 600; }
.number { text-align: end; font-variant-numeric: tabular-nums; white-space: nowrap; }
@page { margin: 15mm; }
`;

/**
 * Builds an HTML document for printing, with all the rows in a table whose header repeats on each page. It has
 * no scripts and loads nothing.
 */
export async function printHtml<T>(source: ExportSource<T>, options: PrintOptions = {}): Promise<string> {
  const task = new Task(options);
  const { items, depths, maxDepth, columns } = await takeSnapshot(source, task);
  const treeColumn = treeColumnOf(columns);
  const classOf = (at: number, depth: number): string => {
    if (at === treeColumn && depth) return ` class="level-${Math.min(depth, MAX_INDENT)}"`;
    return at !== treeColumn && isNumeric(columns[at].type) ? ' class="number"' : '';
  };
  let body = '';
  await task.each(items.length, (index) => {
    const cells = columns.map(
      (column, at) =>
        `<td${classOf(at, depths[index])}>${escapeMarkup(shownText(column, items[index]))}</td>`,
    );
    body += `<tr${depths[index + 1] > depths[index] ? ' class="parent"' : ''}>${cells.join('')}</tr>\n`;
  });

  const indents = Array.from(
    { length: Math.min(maxDepth, MAX_INDENT) },
    (_, index) => `.level-${index + 1} { padding-inline-start: ${(18 + 12 * index) / 10}em; }\n`,
  );
  const headers = columns.map(
    (column, at) => `<th scope="col"${classOf(at, 0)}>${escapeMarkup(titleOf(column))}</th>`,
  );
  const attribute = (name: 'lang' | 'dir' | 'nonce'): string =>
    options[name] ? ` ${name}="${escapeMarkup(options[name])}"` : '';
  const title = escapeMarkup(options.title ?? '');
  return task.finish(
    `<!doctype html>\n<html${attribute('lang')}${attribute('dir')}><head><meta charset="utf-8">` +
      `<title>${title}</title><style${attribute('nonce')}>${STYLES}${indents.join('')}</style></head>` +
      `<body>${title && `<h1>${title}</h1>`}<table><thead><tr>${headers.join('')}</tr></thead>\n` +
      `<tbody>\n${body}</tbody></table></body></html>\n`,
  );
}

function shownText<T>(column: ExportColumn<T>, item: T): string {
  if (column.text) return column.text(item) ?? '';
  const value = cellValue(column, item) ?? '';
  return typeof value === 'object' ? value.iso.replace('T', ' ') : String(value);
}
