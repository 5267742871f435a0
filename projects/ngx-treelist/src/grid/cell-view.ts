import { readField } from 'ngx-treelist/core';
import type { CellView, RichContent } from '../model/cell-view';
import type { PlacedColumn } from '../model/column-layout';
import type { Extensions } from '../model/extensions';
import type { RowView } from '../model/row-view';

/** The address, unless following it would run code or open inline data. */
export function safeHref(address: unknown): string | null {
  const href = String(address ?? '').trim();
  // Browsers skip control characters inside a scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(href.replace(/[^!-\uffff]/g, ''))?.[1];
  return href && (!scheme || /^(https?|mailto|tel|ftp|sms)$/i.test(scheme)) ? href : null;
}

function firstAnswer<A extends unknown[], R>(
  askers: readonly ((...args: A) => R)[],
  ...args: A
): R | undefined {
  for (const ask of askers) {
    const answer = ask(...args);
    if (answer != null) return answer;
  }
  return undefined;
}

export function cellView<T>(
  row: RowView<T>,
  placed: PlacedColumn<T>,
  extensions: Extensions<T>,
  highlight: RegExp | null,
): CellView<T> {
  if (row.isPlaceholder) return { placed, classes: placed.classes, text: '' };
  const { column } = placed;
  const { data } = column;
  const { item, key, level, expanded } = row;
  let { classes } = placed;
  for (const classOf of extensions.cellClasses.all()) classes += ` ${classOf(row, column) || ''}`;
  const cellClass = data?.cellClass();
  if (cellClass) classes += ` ${(typeof cellClass === 'function' ? cellClass(item) : cellClass) ?? ''}`;
  const standIn = firstAnswer(extensions.cellTexts.all(), row, column);
  if (standIn !== undefined) return { placed, classes, text: standIn };

  const value = data?.read()(item);
  const text = data?.textOf(value) ?? '';
  const view = (rich?: RichContent<T>, parts?: string[]): CellView<T> => ({
    placed,
    classes,
    text,
    parts,
    rich,
  });
  const component = firstAnswer(extensions.cellComponents.all(), row, column);
  if (component) return view({ component });
  const template = column.cellTemplate();
  if (template) return view({ template, context: { $implicit: item, key, value, text, level, expanded } });
  if (!data || !text) return view();

  const type = data.type();
  const other = (field: string | undefined): unknown => (field ? readField(item, field) : undefined);
  const href =
    type === 'link' || type === 'imageLink'
      ? safeHref(data.hrefField() ? other(data.hrefField()) : value)
      : null;
  if (type === 'image' || type === 'imageLink') {
    return view({
      href,
      image: { src: String(value), alt: String(other(data.altField()) ?? (href ? data.label() : '')) },
    });
  }
  if (type === 'boolean' && !data.format() && !data.hasLabels())
    return view({ checked: !!data.valueType().magnitude!(value) });
  const parts = highlight && data.searchable() ? text.split(highlight) : [];
  return view(href ? { href } : undefined, parts.length > 1 ? parts : undefined);
}
