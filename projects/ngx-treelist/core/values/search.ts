import { isBlank } from '../data/field';
import { Reader, readInLane } from '../data/field-lanes';
import { KeyTable } from '../data/key-table';
import type { ValueAccess, ValueTest } from './query';
import { contains, SearchText, compileSearchText, textFinder } from './text-finder';
import { ValueType } from './value-type';

const MAX_CACHED = 50_000;

interface SearchedColumn<T> {
  readonly read: Reader<T>;
  readonly test: ValueTest;
  readonly isText: boolean;
}

/** Formatting is slow, and a column often has the same days and amounts over and over. Dates take a tenth of the time. */
function cached(test: ValueTest): ValueTest {
  const answers = new Map<unknown, boolean>();
  // Each row has its own copy of a date's text, and a `Map` takes several times as long to hash those.
  const texts = new KeyTable(0);
  const textAnswers = [false];
  return (value) => {
    if (typeof value === 'string') {
      const place = texts.get(value);
      if (place) return textAnswers[place];
      const answer = test(value);
      if (textAnswers.length < MAX_CACHED) texts.add(value, textAnswers.push(answer) - 1);
      return answer;
    }
    const key = value instanceof Date ? value.getTime() : value;
    const answer = answers.get(key) ?? test(value);
    if (answers.size < MAX_CACHED) answers.set(key, answer);
    return answer;
  };
}

/** Tests a non-blank value's shown text for a search text. Null if no value of that type can have it. */
export function searchTest(query: string, type: ValueType): ValueTest | null {
  const isIn = textFinder(query);
  const test: ValueTest = (value) => isIn(type.format(value));
  if (!type.searchPrefilter) return test;
  const prefilter = type.searchPrefilter(query);
  const formatted = cached(test);
  return prefilter && ((value) => prefilter(value) && formatted(value));
}

/** Finds the rows in which any of the columns shows the search text. */
export class RowSearch<T> {
  private readonly sought: SearchText;
  private readonly columns: readonly SearchedColumn<T>[];

  constructor(query: string, columns: readonly ValueAccess<T>[]) {
    this.sought = compileSearchText(query);
    this.columns = columns.flatMap(({ read, type }) => {
      const test = searchTest(query, type);
      return test ? [{ read, test, isText: type.format === String }] : [];
    });
  }

  matches(item: T): boolean {
    return this.columns.some(({ read, test }) => {
      const value = read(item);
      return !isBlank(value) && test(value);
    });
  }

  /** Puts 1 in `marks` for each item of a block that matches. Going a column at a time keeps the loop short and even. */
  markMatches(items: readonly T[], marks: Uint8Array, start: number, end: number): void {
    for (const { read, test, isText } of this.columns) {
      const { property } = read;
      if (isText && property)
        markTexts(items, start, end, property.field, property.lane, this.sought, test, marks);
      else markValues(items, start, end, read, test, marks);
    }
  }
}

function markValues<T>(
  items: readonly T[],
  start: number,
  end: number,
  read: Reader<T>,
  test: ValueTest,
  marks: Uint8Array,
): void {
  for (let at = start; at < end; at++) {
    const value = marks[at] || items[at] === undefined ? null : read(items[at]);
    if (!isBlank(value) && test(value)) marks[at] = 1;
  }
}

/** The hot loop of a search. It takes plain arguments, so that it reads no properties besides the row's. */
function markTexts(
  items: readonly unknown[],
  start: number,
  end: number,
  field: string,
  lane: number,
  { pattern, step, pairs }: SearchText,
  test: ValueTest,
  marks: Uint8Array,
): void {
  for (let at = start; at < end; at++) {
    const item = items[at] as Record<string, unknown> | undefined;
    if (item === undefined) continue;
    const value = readInLane(item, field, lane);
    if (typeof value === 'string' ? contains(value, pattern, step, pairs) : !isBlank(value) && test(value))
      marks[at] = 1;
  }
}
