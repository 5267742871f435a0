/** Each word for yes, then its opposite in the same language. */
const PAIRS =
  'true/false yes/no yes/n y/no y/n t/f on/off ✓/✗ ✔/✘ wahr/falsch ja/nein j/n ja/nee waar/onwaar vrai/faux ' +
  'oui/non verdadero/falso verdadeiro/falso vero/falso sí/no si/no sim/não';
const TRUE = /^(?:true|yes|y|t|on|x|1|✓|✔|wahr|ja|j|vrai|oui|verdadero|verdadeiro|vero|waar|s[ií]|sim)$/i;
const FALSE = /^(?:false|no|n|f|off|0|✗|✘|falsch|nein|faux|non|falso|onwaar|nee|não)$/i;

export function parseBoolean(text: string): boolean | undefined {
  return TRUE.test(text) ? true : FALSE.test(text) ? false : undefined;
}

/** Whether a column of these words can only mean yes and no. */
export function areYesAndNo(spellings: readonly string[]): boolean {
  // NO and SI are Norway and Slovenia too.
  if (spellings.every((word) => /^[A-Z]{2}$/.test(word))) return false;
  const words = new Set(spellings.map((word) => word.toLowerCase()));
  // A column of only "F" may as well hold grades.
  if (new Set(spellings.map(parseBoolean)).size === 1) return [...words].some((word) => word.length > 2);
  return PAIRS.split(' ').some((pair) => pair.split('/').every((word) => words.has(word)));
}
