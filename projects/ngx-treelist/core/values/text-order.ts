const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const END = -1;
const SPACE = 32;
/** Numbers up to this many digits are exact. */
const MAX_DIGITS = 15;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isPlain = (code: number): boolean =>
  code === END || code === SPACE || isDigit(code) || (code >= 97 && code <= 122);

function lowerCodeAt(text: string, at: number): number {
  const code = at < text.length ? text.charCodeAt(at) : END;
  return code >= 65 && code <= 90 ? code + 32 : code;
}

/**
 * The length of the ASCII prefix that two texts share. It stops before any digits at its end, which may be part of
 * longer numbers.
 */
function sameStart(a: string, b: string): number {
  let length = 0;
  for (let at = 0, end = Math.min(a.length, b.length); at < end; at++) {
    const code = a.charCodeAt(at);
    if (code !== b.charCodeAt(at) || code > 127) break;
    if (!isDigit(code)) length = at + 1;
  }
  return length;
}

/** The order of two texts that first differ in an ASCII letter, a space or a number. 0 for any others. */
function plainOrder(a: string, b: string): number {
  for (let at = sameStart(a, b); ; at++) {
    let x = lowerCodeAt(a, at);
    let y = lowerCodeAt(b, at);
    if (isDigit(x) && isDigit(y)) {
      let endA = at;
      let endB = at;
      let numberA = 0;
      let numberB = 0;
      for (; isDigit(x); x = lowerCodeAt(a, ++endA)) numberA = numberA * 10 + x - 48;
      for (; isDigit(y); y = lowerCodeAt(b, ++endB)) numberB = numberB * 10 + y - 48;
      // Digits of other scripts would carry the number on.
      if (x > 127 || y > 127 || Math.max(endA, endB) - at > MAX_DIGITS) return 0;
      if (numberA !== numberB || endA !== endB) return numberA - numberB;
      at = endA;
    }
    if (x !== y) {
      // A combining mark may make another letter of the one before it.
      const isMarked = lowerCodeAt(a, at + 1) > 127 || lowerCodeAt(b, at + 1) > 127;
      return isPlain(x) && isPlain(y) && !isMarked ? x - y : 0;
    }
    if (x === END || x > 127) return 0;
  }
}

/** False where the locale moves a letter, as Estonian does, or takes two as one, as Czech does "ch". */
function ordersPlainly({ compare }: Intl.Collator): boolean {
  const pairs = [...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second));
  const ascending = ['a', 'a z', 'a9', 'a10', ...pairs];
  // The capitals too, since Turkish has another small letter for "I".
  return ascending.every(
    (text, at) =>
      !at ||
      (compare(ascending[at - 1], text.toUpperCase()) < 0 &&
        compare(ascending[at - 1].toUpperCase(), text) < 0),
  );
}

/**
 * Orders texts as a numeric collator does. The collator takes twice as long, so it is called only where ASCII codes
 * cannot decide.
 */
export function textOrder(collator: Intl.Collator): (a: string, b: string) => number {
  const { compare } = collator;
  return ordersPlainly(collator) ? (a, b) => plainOrder(a, b) || compare(a, b) : compare;
}
