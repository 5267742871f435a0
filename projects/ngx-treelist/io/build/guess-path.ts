import { looksTyped } from './cells';
import type { ImportHierarchy } from './imported-tree';
import { NAME_KEY, NUMBERED_LEVEL_KEY, PATH_KEY } from './keys';
import { splitPath } from './link-by-path';
import type { Table, TableColumn } from './table';

const SEPARATORS = ['>', '»', '→', '::', '\\', '/', '|', '.', ':'];
const LONGEST_SAMPLE_PATH = 2000;

export function guessPath(table: Table, column: TableColumn): ImportHierarchy | undefined {
  const texts = table.sample(column).filter((text) => text && text.length < LONGEST_SAMPLE_PATH);
  const scores = SEPARATORS.map((separator) => pathScore(texts, separator, PATH_KEY.test(column.key)));
  const best = Math.max(...scores);
  if (!best) return undefined;
  const path = { kind: 'path', column: column.key, separator: SEPARATORS[scores.indexOf(best)] } as const;
  if (new Set(texts).size > texts.length * 0.8) return path;
  const name = table.columns.find(({ key }) => NAME_KEY.test(key));
  return name && name !== column ? { ...path, name: name.key } : undefined;
}

/** Above 1 when parents have rows of their own, and below when only leaves do. */
function pathScore(texts: string[], separator: string, isNamed: boolean): number {
  const paths = texts.map((text) => (text.includes(separator) ? splitPath(text, separator) : [text]));
  const deep = paths.filter((path) => path.length > 1);
  if (!deep.length || texts.filter(looksTyped).length > texts.length * 0.9) return 0;
  if (separator === '.' && texts.every((text) => /^[\d.,-]+$/.test(text))) return 0;
  const known = new Set(paths.map((path) => path.join('\0')));
  const withParent = deep.filter((path) => known.has(path.slice(0, -1).join('\0'))).length;
  const share = deep.length / texts.length;
  if (withParent >= deep.length / 2 && (isNamed || share >= 0.25)) return 1 + withParent / texts.length;
  if (share < 0.6 || texts.some((text) => /:\/\/|@|<\w/.test(text))) return 0;
  const roots = new Set(paths.map((path) => path[0])).size;
  if (separator === '.' || separator === ':') {
    const isDeep = deep.some((path) => path.length > 2) && !texts.some((text) => text.includes(' '));
    return isNamed || (isDeep && roots <= texts.length / 10) ? share / 2 : 0;
  }
  return isNamed || (texts.length > 2 && roots <= texts.length / 1.5) ? share : 0;
}

/** "Level 1", "Level 2"... or "Category", "Subcategory"... */
export function guessNamedLevels(table: Table): ImportHierarchy | undefined {
  let levels = table.columns.filter(({ key }) => NUMBERED_LEVEL_KEY.test(key));
  if (levels.length < 2) levels = table.columns.filter(({ key }) => /^(?:main|sub)*category$/i.test(key));
  levels = levels.filter((column) => !table.sample(column).some(looksTyped) || !isMeasure(table, column));
  if (levels.length < 2) return undefined;
  if (!pathsAreDistinct(levels.map((column) => table.sample(column)))) {
    const next = table.columns[table.columns.indexOf(levels.at(-1)!) + 1];
    const name = table.columns.find(({ key }) => NAME_KEY.test(key)) ?? next;
    if (name && !isMeasure(table, name)) levels.push(name);
  }
  return { kind: 'levels', columns: levels.map(({ key }) => key) };
}

/** Neighbouring text columns that go from coarse to fine, such as continent, country and city. */
export function guessLevels(table: Table): ImportHierarchy | undefined {
  const start = table.columns.findIndex((column, at) => at < 3 && !isMeasure(table, column));
  const samples: string[][] = [];
  let count = 0;
  for (const column of start < 0 ? [] : table.columns.slice(start, start + 20)) {
    if (isMeasure(table, column)) break;
    samples.push(table.sample(column));
    if (samples.length < 2) continue;
    if (isStaircase(samples)) count = samples.length;
    else if (!count && narrowsDown(samples)) count = samples.length;
    else if (count) break;
  }
  const columns = table.columns.slice(start, start + count).map(({ key }) => key);
  return count ? { kind: 'levels', columns } : undefined;
}

function isMeasure(table: Table, column: TableColumn): boolean {
  const texts = table.sample(column).filter(Boolean);
  return texts.filter(looksTyped).length >= texts.length / 2;
}

/** One name a row, each at most a column right of the one before. */
function isStaircase(samples: string[][]): boolean {
  let previous = -1;
  return samples[0].every((_, record) => {
    const filled = samples.flatMap((texts, level) => (texts[record] ? level : []));
    if (!filled.length) return record > 0;
    const fits = filled.length === 1 && filled[0] <= previous + 1;
    previous = filled[0];
    return fits;
  });
}

/** Each row's names, with blanks on the left taken from the row above. */
function filledPaths(samples: string[][]): string[][] {
  let above: string[] = [];
  return samples[0].map((_, record) => {
    const texts = samples.map((sample) => sample[record]);
    const first = texts.findIndex(Boolean);
    return (above = texts.map((text, level) => (level < first ? (above[level] ?? '') : text)));
  });
}

function pathsAreDistinct(samples: string[][]): boolean {
  return new Set(filledPaths(samples).map((path) => path.join('\0'))).size >= samples[0].length * 0.95;
}

function narrowsDown(samples: string[][]): boolean {
  const paths = filledPaths(samples);
  const distinct = (from: number, to: number): number =>
    new Set(paths.filter((path) => path[to]).map((path) => path.slice(from, to + 1).join('\0'))).size;
  if (
    paths.length < 4 ||
    !paths[0][0] ||
    distinct(0, 0) > paths.length / 2 + 1 ||
    !pathsAreDistinct(samples)
  ) {
    return false;
  }
  // A name belongs under one parent, which a status or an owner does not.
  return samples.every((_, level) => !level || distinct(level, level) >= distinct(level - 1, level) * 0.8);
}
