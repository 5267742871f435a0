import { unguardFormula } from 'ngx-treelist/core';

/** A quoted cell, which spreadsheets write for text with tabs or line breaks, or else a plain one; then its end. */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/gy;

/** Tab-separated text, as spreadsheets exchange it. */
export function toClipboardText(rows: readonly (readonly string[])[]): string {
  const quoted = (cell: string): string =>
    /[\t\r\n]|^"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = rows.map((cells) => cells.map(quoted).join('\t')).join('\r\n');
  // A single row gets no line ending, since it may be pasted into a text field.
  return rows.length > 1 ? `${text}\r\n` : text;
}

export function fromClipboardText(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?$|\n$/, '').matchAll(CELL)) {
    rows.at(-1)!.push(unguardFormula(quoted?.replaceAll('""', '"') ?? plain));
    if (!end) break;
    if (end !== '\t') rows.push([]);
  }
  return rows;
}
