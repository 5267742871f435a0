import { isBlank } from '../data/field';

/** Reorders `positions`, which point into `values`. Equal values keep their order, and blanks go last. */
export type RoughSort = (positions: Int32Array, values: readonly unknown[], descending: boolean) => void;

/** Writes a whole number below `limit` for each position. False if the values have nothing more to differ in. */
type KeyMaker = (positions: Int32Array, keys: Float64Array, limit: number) => boolean;

const ZERO = 48;
const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

function numberKeys(values: readonly number[]): KeyMaker {
  return (positions, keys, limit) => {
    let [lowest, highest] = [Infinity, -Infinity];
    for (const position of positions) {
      if (!Number.isFinite(values[position])) continue;
      lowest = Math.min(lowest, values[position]);
      highest = Math.max(highest, values[position]);
    }
    const span = highest - lowest;
    if (!(span > 0 && span < Infinity)) return false;
    for (let at = 0; at < positions.length; at++) {
      const share = (values[positions[at]] - lowest) / span;
      keys[at] = Math.floor(Math.max(0, Math.min(1, share)) * (limit - 1));
    }
    return true;
  };
}

/** Numbers the characters in use from 1, in the locale's order. Those that differ only in case or accent share one. */
function rankCharacters(
  texts: readonly string[],
  positions: Int32Array,
  locale: string,
): [Int32Array, number] {
  const ranks = new Int32Array(0x10000).fill(1, ZERO, ZERO + 10);
  for (const position of positions) {
    const text = texts[position];
    for (let at = 0; at < text.length; at++) ranks[text.charCodeAt(at)] = 1;
  }
  const used: string[] = [];
  ranks.forEach((isUsed, code) => isUsed && used.push(String.fromCharCode(code)));
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let rank = 0;
  used.sort(compare).forEach((character, at) => {
    ranks[character.charCodeAt(0)] = at && !compare(used[at - 1], character) ? rank : ++rank;
  });
  return [ranks, rank];
}

/** A key holds the next few characters' ranks. A number's length goes before its digits, so 10 follows 9. */
function textKeys(texts: readonly string[], all: Int32Array, locale: string): KeyMaker {
  const [ranks, highest] = rankCharacters(texts, all, locale);
  const base = highest + 1;
  const width = Math.max(1, Math.floor(Math.log(Number.MAX_SAFE_INTEGER / all.length) / Math.log(base)));
  const cursors = new Int32Array(texts.length);
  const digitsLeft = new Uint8Array(texts.length);

  function nextRank(text: string, position: number): number {
    let at = cursors[position];
    if (at >= text.length) return 0;
    if (digitsLeft[position]) digitsLeft[position]--;
    else if (isDigit(text.charCodeAt(at))) {
      let end = at + 1;
      while (end < text.length && isDigit(text.charCodeAt(end))) end++;
      while (at < end - 1 && text.charCodeAt(at) === ZERO) at++;
      cursors[position] = at;
      digitsLeft[position] = end - at;
      return ranks[ZERO + Math.min(9, end - at - 1)];
    }
    cursors[position] = at + 1;
    return ranks[text.charCodeAt(at)];
  }

  return (positions, keys) => {
    let hasMore = false;
    for (let at = 0; at < positions.length; at++) {
      const position = positions[at];
      let key = 0;
      for (let place = 0; place < width; place++) key = key * base + nextRank(texts[position], position);
      keys[at] = key;
      hasMore ||= key > 0;
    }
    return hasMore;
  };
}

/** Sorts by key with the engine's own sort for numbers, then each run of equal keys by the next key. */
function sortByKeys(all: Int32Array, makeKeys: KeyMaker, descending: boolean): void {
  const room = new Float64Array(all.length);
  const before = new Int32Array(all.length);
  const limit = Math.floor(Number.MAX_SAFE_INTEGER / all.length);
  const waiting = [all];
  while (waiting.length) {
    const run = waiting.pop()!;
    const { length } = run;
    const keys = room.subarray(0, length);
    if (!makeKeys(run, keys, limit)) continue;
    // Each key carries its place along, which also keeps ties in order.
    for (let at = 0; at < length; at++)
      keys[at] = (descending ? limit - 1 - keys[at] : keys[at]) * length + at;
    keys.sort();
    before.set(run);
    for (let at = 0, start = 0; at < length; at++) {
      const first = Math.floor(keys[at] / length) * length;
      run[at] = before[keys[at] - first];
      if (at + 1 < length && keys[at + 1] < first + length) continue;
      if (at > start) waiting.push(run.subarray(start, at + 1));
      start = at + 1;
    }
  }
}

/** Comes close to `naturalOrder` without comparing values. The exact sort after it has little left to move. */
export function roughNaturalSort(locale: string): RoughSort {
  return (positions, values, descending) => {
    const [numbers, texts, blanks]: number[][] = [[], [], []];
    for (const position of positions) {
      const value = values[position];
      (isBlank(value) ? blanks : typeof value === 'string' ? texts : numbers).push(position);
    }
    let end = 0;
    for (const kind of descending ? [texts, numbers] : [numbers, texts]) {
      const part = positions.subarray(end, (end += kind.length));
      part.set(kind);
      if (part.length < 2) continue;
      const makeKeys =
        kind === texts ? textKeys(values as string[], part, locale) : numberKeys(values as number[]);
      sortByKeys(part, makeKeys, descending);
    }
    positions.set(blanks, end);
  };
}
