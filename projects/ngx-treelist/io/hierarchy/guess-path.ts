import { namingColumn, profileOf } from '../build/column-profile';
import { GROUP, NAME, NAME_OF, PATH } from '../build/header-words';
import type { Table, TableColumn } from '../build/table';
import { excerpt, fileMessage } from '../messages';
import { splitPath } from './link-by-path';
import { SUGGESTED_SCORE, type Proposal, type Trial } from './trial';

/** The separators listed before `/` are hardly used for anything but paths. */
const SEPARATORS = ['>', '»', '›', '→', '->', '::', '\\', '/', '|', '.', ':'];
const MAX_SAMPLE_PATH_LENGTH = 2000;

export function proposePath(table: Table, column: TableColumn): Proposal | undefined {
  const isNamed = PATH.test(column.words);
  const { typed, distinct, isAttribute } = profileOf(table, column);
  if (typed > 0.9 || (isAttribute && !isNamed && !/product/.test(column.words))) return undefined;
  const texts = table.sample(column).filter((text) => text && text.length < MAX_SAMPLE_PATH_LENGTH);
  const fits = SEPARATORS.map((separator) => separatorScore(texts, separator, isNamed));
  const best = Math.max(...fits);
  if (!best) return undefined;
  // Splitting "->" at ">" would leave a dash at the end of each name.
  const separator = fits[SEPARATORS.indexOf('->')] ? '->' : SEPARATORS[fits.indexOf(best)];
  const isClearlyPath =
    isNamed || GROUP.test(column.words) || SEPARATORS.indexOf(separator) < SEPARATORS.indexOf('/');

  const titled = table.columns.filter(
    (other) => other !== column && (NAME.test(other.words) || NAME_OF.test(other.words)),
  );
  const name = distinct > 0.8 ? undefined : namingColumn(table, titled);
  if (distinct <= 0.8 && !name) return undefined;
  const score = ({ added, rows, uniqueKeyShare, children }: Trial): number => {
    if (!children) return 0;
    if (name) return isClearlyPath ? 0.66 : SUGGESTED_SCORE;
    const hasOwnRows = added <= rows * 0.25;
    // Paths that share next to nothing are text with slashes in it.
    if (!hasOwnRows && !isClearlyPath && added > rows * 1.5) return SUGGESTED_SCORE;
    return ((hasOwnRows ? 0.78 : 0.7) + (isNamed ? 0.02 : 0)) * (0.5 + uniqueKeyShare / 2);
  };
  return {
    hierarchy: { kind: 'path', column: column.key, separator, ...(name && { name: name.key }) },
    score,
    reason: ({ rows, children }) =>
      fileMessage('byPath', { column: excerpt(column.title), separator, rows, children }),
  };
}

/** Above 1 when parents have rows of their own, and below when only leaves do. */
function separatorScore(texts: string[], separator: string, isNamed: boolean): number {
  if (!texts.some((text) => text.includes(separator))) return 0;
  const paths = texts.map((text) => (text.includes(separator) ? splitPath(text, separator) : [text]));
  const deep = paths.filter((path) => path.length > 1);
  if (!deep.length) return 0;
  if (separator === '.' && texts.every((text) => /^[\d.,-]+$/.test(text))) return 0;
  const known = new Set(paths.map((path) => path.join('\0')));
  const withParent = deep.filter((path) => known.has(path.slice(0, -1).join('\0'))).length;
  const share = deep.length / texts.length;
  if (withParent >= deep.length / 2 && (isNamed || share >= 0.25)) return 1 + withParent / texts.length;
  if (share < 0.6 || texts.some((text) => /:\/\/|@|<\w/.test(text))) return 0;
  if (isNamed) return /^[.:]$/.test(separator) ? share / 2 : share;
  // A rank such as 0|a0001b, or a reference such as 2026/17, has no names in it.
  const roots = new Set(paths.map((path) => path[0]));
  if (![...roots].some((root) => /\p{L}/u.test(root))) return 0;
  if (separator === '.' || separator === ':') {
    const isDeep =
      deep.some((path) => path.length > 2) &&
      (separator === ':' || !texts.some((text) => text.includes(' ')));
    return isDeep && roots.size <= texts.length / (separator === ':' ? 3 : 10) ? share / 2 : 0;
  }
  return texts.length > 2 && roots.size <= texts.length / 1.5 ? share : 0;
}
