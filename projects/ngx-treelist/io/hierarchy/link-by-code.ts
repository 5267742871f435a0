import type { TableColumn } from '../build/table';
import { excerpt } from '../messages';
import { CodeScheme } from './code-scheme';
import { indexKeys } from './link-by-key';
import { NO_PARENT, type LinkContext, type Links } from './links';

interface CodeRange {
  readonly from: string;
  readonly to: string;
  readonly record: number;
}

/** Each code is compared with each range, so their number is limited. No real classification has this many. */
const MAX_RANGES = 1000;
const MAX_CODE_LENGTH = 40;

/** A row's parent has the longest code that its own starts with, or the narrowest range that holds it. */
export async function linkByCode(context: LinkContext, column: TableColumn): Promise<Links> {
  const { table, task, problems } = context;
  const scheme = new CodeScheme(table, column);
  const records = await indexKeys(context, column, (text) => scheme.stem(text), 'Code');
  const ranges: CodeRange[] = [];
  let shortest = Infinity;
  await task.each(table.size, (record) => {
    const text = table.text(record, column);
    const [from, to] = scheme.range(text) ?? [];
    if (from && ranges.length < MAX_RANGES) ranges.push({ from, to: to!, record });
    const stem = from ?? scheme.stem(text);
    if (stem && !scheme.isSection(text)) shortest = Math.min(shortest, stem.length);
  });
  // Of the ranges that hold a code, the narrowest then comes first.
  ranges.sort((a, b) => compare(b.from, a.from) || compare(a.to, b.to));

  const parentOf = (first: string, last: string): number | undefined => {
    for (let length = Math.min(first.length, MAX_CODE_LENGTH); length > 0; length--) {
      const [start, end] = [first.slice(0, length), last.slice(0, length)];
      const isWhole = length === first.length;
      const found =
        (start === end && !isWhole ? records.get(start) : undefined) ??
        ranges.find(
          ({ from, to }) =>
            from.length === length &&
            from <= start &&
            end <= to &&
            !(isWhole && from === start && to === end),
        )?.record;
      if (found !== undefined) return found;
    }
    return undefined;
  };

  const parents = new Int32Array(table.size).fill(NO_PARENT);
  let section: number | undefined;
  await task.each(table.size, (record) => {
    const text = table.text(record, column);
    if (scheme.isSection(text)) return void (section = record);
    const stem = scheme.stem(text);
    if (!stem) return;
    const [first, last] = scheme.range(text) ?? [stem, stem];
    const parent = parentOf(first, last) ?? section;
    if (parent !== undefined) parents[record] = parent;
    else if (first.length > Math.max(shortest, scheme.paddedStep ? 2 : 0)) {
      problems.add('missing-parent', 'noParentCode', { text: excerpt(text) }, table.place(record, column));
    }
  });
  return { parents };
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
