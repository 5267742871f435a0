/** A pattern that finds the text itself, in any case, taking every kind of space as the same. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s/g, '\\s');
}

/** What `contains` needs to find one text, as `literalPattern` would. */
export interface SoughtText {
  readonly pattern: RegExp;
  /** So far apart, one sample still falls inside every occurrence. */
  readonly step: number;
  /** 1 for each pair of neighbouring characters that may be part of an occurrence. */
  readonly pairs: Uint8Array;
}

/** The last five bits of a code, which are the same for both cases of an ASCII letter. */
const KINDS = 32;

/** A space, or a letter beyond ASCII, also matches characters of other kinds. */
function kindsMatching(code: number): number[] {
  return code > 32 && code < 128 ? [code % KINDS] : [...Array(KINDS).keys()];
}

export function soughtText(text: string): SoughtText {
  const pairs = new Uint8Array(KINDS * KINDS);
  for (let at = 1; at < text.length; at++) {
    for (const first of kindsMatching(text.charCodeAt(at - 1))) {
      for (const second of kindsMatching(text.charCodeAt(at))) pairs[first * KINDS + second] = 1;
    }
  }
  return { pattern: new RegExp(literalPattern(text), 'i'), step: text.length - 1, pairs };
}

/** Starting a regular expression costs more than looking at a cell, so a few sampled pairs rule out most texts. */
export function contains(text: string, pattern: RegExp, step: number, pairs: Uint8Array): boolean {
  let hits = step < 1 ? 1 : 0;
  // No early way out: a branch that the processor cannot foresee costs more than the other samples.
  for (let at = step; step > 0 && at < text.length; at += step) {
    hits |= pairs[((text.charCodeAt(at - 1) & 31) << 5) | (text.charCodeAt(at) & 31)];
  }
  return hits !== 0 && pattern.test(text);
}

export function textFinder(sought: string): (text: string) => boolean {
  const { pattern, step, pairs } = soughtText(sought);
  return (text) => contains(text, pattern, step, pairs);
}
