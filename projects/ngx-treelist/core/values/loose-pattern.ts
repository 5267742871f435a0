/** Marks are accents only in these scripts. In others they make another letter, as in й, が and कि. */
const TAKES_ACCENTS = /[\p{sc=Latin}\p{sc=Greek}]/u;
const ACCENTS = '[\\u0300-\\u036f]*';
const ACCENTED = new RegExp(`(${TAKES_ACCENTS.source})${ACCENTS}`, 'gu');
/** What joins the letter before it: marks, and the vowels and finals of decomposed Korean. */
const JOINING = /[\p{M}\u1160-\u11ff]/u;
const LETTER = new RegExp(`[^]${JOINING.source}*`, 'gu');
/** Unicode does not take these apart. The reference server's `fold_text` has the same list. */
const [SPECIAL, PLAIN] = ['ıøłđħς', 'ioldhσ'];
/** The rest of a longer text is sought as it is, since its pattern could be too large to compile. */
const MAX_LETTERS = 500;

/** A pattern that finds the text itself, in any case, taking every kind of space as the same. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s/g, '\\s');
}

/** Text in small letters and with no accents. */
export function foldText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(ACCENTED, (_, letter: string) => PLAIN[SPECIAL.indexOf(letter)] ?? letter)
    .normalize();
}

/** Each character with its marks. */
export function lettersOf(text: string): string[] {
  return text.match(LETTER) ?? [];
}

let known: { spellings: Record<string, string>; marks: string[] } | undefined;

/** Asks Unicode for the accented forms of each letter, and for the marks. None that compose come after the kana. */
function scanCharacters(): NonNullable<typeof known> {
  const all = Array.from({ length: 0x3000 }, (_, at) => String.fromCharCode(at + 0xc0));
  const spellings: Record<string, string> = {};
  for (const letter of all) {
    if (!TAKES_ACCENTS.test(letter)) continue;
    const plain = foldText(letter);
    spellings[plain] = (spellings[plain] ?? '') + letter;
  }
  return { spellings, marks: all.filter((sign) => JOINING.test(sign)) };
}

/**
 * Like `literalPattern`, but with or without accents, composed or not. It needs the flag `i`.
 * A pattern spares a search from folding every cell, and finds the very characters to highlight.
 */
export function loosePattern(text: string): string {
  const { spellings, marks } = (known ??= scanCharacters());
  return lettersOf(text)
    .map((letter, at) => {
      if (at >= MAX_LETTERS) return literalPattern(letter);
      const plain = foldText(letter);
      if (plain.length === 1 && TAKES_ACCENTS.test(plain))
        return `[${plain}${spellings[plain] ?? ''}]${ACCENTS}`;
      if (letter.length === 1 && letter < '\x80') return literalPattern(letter);
      const forms = new Set([letter, plain, letter.normalize(), letter.normalize('NFD')]);
      const changing = marks.filter((mark) => (plain + mark).normalize().length === plain.length);
      return `(?:${[...forms].map(literalPattern).join('|')})(?![${changing.join('')}])`;
    })
    .join('');
}
