import { foldText, lettersOf, loosePattern } from './loose-pattern';

/** What `contains` needs to find one text, as `loosePattern` would. */
export interface SearchText {
  readonly pattern: RegExp;
  /** The distance between samples. At this distance, every occurrence still contains a sampled pair. */
  readonly step: number;
  /** 1 for each pair of neighbouring characters that may be part of an occurrence. For a single letter, 1 for each ASCII code that is it. */
  readonly pairs: Uint8Array;
}

/** The last five bits of a code, which are the same for both cases of an ASCII letter. */
const KINDS = 32;

/** A space, or a letter beyond ASCII, also matches characters of other kinds. */
function kindsMatching(code: number): number[] {
  return code > 32 && code < 128 ? [code % KINDS] : [...Array(KINDS).keys()];
}

export function compileSearchText(text: string): SearchText {
  const pairs = new Uint8Array(KINDS * KINDS);
  const codes = lettersOf(text).map((letter) => foldText(letter).charCodeAt(0));
  for (let at = 1; at < codes.length; at++) {
    for (const first of kindsMatching(codes[at - 1])) {
      for (const second of kindsMatching(codes[at])) pairs[first * KINDS + second] = 1;
    }
  }
  const pattern = new RegExp(loosePattern(text), 'i');
  for (let code = 0; codes.length === 1 && code < 128; code++)
    pairs[code] = +pattern.test(String.fromCharCode(code));
  return { pattern, step: codes.length - 1, pairs };
}

/** A letter's accented forms make its pattern a quarter slower, and ASCII text needs none of them. */
function containsLetter(text: string, pattern: RegExp, codes: Uint8Array): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) return pattern.test(text);
    if (codes[code]) return true;
  }
  return false;
}

/**
 * Checks a few pairs of characters before it runs the pattern, which rules out most texts and saves a quarter of the
 * time.
 */
export function contains(text: string, pattern: RegExp, step: number, pairs: Uint8Array): boolean {
  if (step < 1) return step < 0 || containsLetter(text, pattern, pairs);
  let hits = 0;
  // No early exit: a mispredicted branch costs more than the remaining samples.
  for (let at = step; at < text.length; at += step) {
    const first = text.charCodeAt(at - 1);
    const second = text.charCodeAt(at);
    // A character beyond ASCII may be an accented form of any letter.
    hits |= pairs[((first & 31) << 5) | (second & 31)] | ((first | second) >> 7);
  }
  return hits !== 0 && pattern.test(text);
}

export function textFinder(sought: string): (text: string) => boolean {
  const { pattern, step, pairs } = compileSearchText(sought);
  return (text) => contains(text, pattern, step, pairs);
}
