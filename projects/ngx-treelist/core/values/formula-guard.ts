// Apostrophes already in front count too, so that guarding can be undone exactly.
const FORMULA_START = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text[0] === "'" && FORMULA_START.test(text) ? text.slice(1) : text;
}
