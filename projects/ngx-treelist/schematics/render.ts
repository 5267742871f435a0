import { applyContentTemplate, type FileEntry } from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LINE_WIDTH, literal, member, propertyName } from './code';

/** A line that holds nothing but one `<% statement %>`. */
const STATEMENT_LINE = /^ *(<%(?!=)(?:(?!%>).)*%>)\n/gm;
const INTERPOLATION = /<%=(.+?)%>/g;
/** An HTML start tag with one attribute on each line. */
const WRAPPED_TAG = /^( *)(<[\w-]+)\n((?:\1 {2}.+\n)+)\1(\/?>)$/gm;

/**
 * Fills in a `.template` file, whose `path` starts at the collection's folder and leaves out that ending.
 * A template sees the properties of `data`, and `literal`, `member` and `propertyName` to quote a user's text.
 *
 * Three rules let a template be laid out like the code that it produces:
 * - A line with only a statement leaves no blank line behind.
 * - A value of several lines is indented like the line that it starts on.
 * - In HTML, a start tag with one attribute on each line is joined if it fits on one line.
 */
export function render(path: string, data: object): string {
  const template = readFileSync(join(__dirname, `${path}.template`), 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/^( *).*$/gm, (line, margin: string) =>
      line.replace(INTERPOLATION, `<%= indent($1, '${margin}') %>`),
    )
    .replace(STATEMENT_LINE, '$1');
  const entry = { path, content: Buffer.from(template) } as FileEntry;
  const result = applyContentTemplate({ ...data, indent, literal, member, propertyName })(entry)!;
  // The devkit swallows a template's TypeError and returns the template itself.
  if (result === entry) throw new Error(`${path}.template could not be filled in.`);

  const text = result.content.toString().replaceAll('\r\n', '\n');
  return path.endsWith('.html') ? joinShortTags(text) : text;
}

function indent(value: unknown, margin: string): string {
  return String(value).replaceAll('\n', `\n${margin}`);
}

function joinShortTags(html: string): string {
  return html.replace(WRAPPED_TAG, (tag, margin: string, start: string, lines: string, end: string) => {
    const attributes = lines.trim().split(/\n */);
    const line = [start, ...attributes].join(' ') + (end === '>' ? end : ` ${end}`);
    // Two columns are kept free, because most of these tags are nested one level deep.
    return line.length <= LINE_WIDTH - 2 ? margin + line : tag;
  });
}
