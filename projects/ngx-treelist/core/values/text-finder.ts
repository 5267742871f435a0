/** A pattern that finds the text itself, in any case, taking every kind of space as the same. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s/g, '\\s');
}

/** As many characters as fit in the bits of a small integer. */
const LONGEST_SCANNED = 30;

/** Characters that the pattern takes as the same get the same kind. Spaces and all but ASCII are one kind. */
function kindOf(code: number): number {
  return code > 32 && code < 128 ? code | 32 : 0;
}

/**
 * Tests whether a text has `sought` in it, as `literalPattern` would. Starting a regular expression costs more than
 * scanning a cell, so a scan that leaps by up to the sought text's length (backward DAWG matching) goes first.
 */
export function textFinder(sought: string): (text: string) => boolean {
  const pattern = new RegExp(literalPattern(sought), 'i');
  const length = Math.min(sought.length, LONGEST_SCANNED);
  if (length < 2) return (text) => pattern.test(text);
  // For each kind of character, a bit for each place at which the sought text has it.
  const places = new Int32Array(128);
  for (let at = 0; at < length; at++) places[kindOf(sought.charCodeAt(at))] |= 1 << at;

  return (text) => {
    for (let start = 0; start + length <= text.length;) {
      // Reads the window backwards for as long as what was read occurs somewhere in the sought text.
      let at = start + length - 1;
      for (let fits = places[kindOf(text.charCodeAt(at))]; fits;) {
        if (at === start) return pattern.test(text);
        fits = (fits >> 1) & places[kindOf(text.charCodeAt(--at))];
      }
      start = at + 1;
    }
    return false;
  };
}
