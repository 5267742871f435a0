import { termsOf, type SearchHit } from './search-index';

const WORDS_BEFORE = 6;
const WORDS_SHOWN = 30;

export interface TextRun {
  readonly text: string;
  readonly isMatch: boolean;
}

/** Splits a text into words and what is between them, and marks the words that were found. */
export function markMatches(text: string, terms: readonly string[]): TextRun[] {
  return text
    .split(/([\p{L}\p{N}]+)/u)
    .map((run) => ({ text: run, isMatch: termsOf(run).some((term) => terms.includes(term)) }));
}

/** The words around the first match, from the code if only that has one. */
export function snippetOf({ entry, terms }: SearchHit): TextRun[] {
  const [text, code] = [entry.text, entry.code].map((each) => markMatches(each, terms));
  const hasMatch = (runs: TextRun[]): boolean => runs.some(({ isMatch }) => isMatch);
  const isInCode = !hasMatch(text) && hasMatch(code) && !hasMatch(markMatches(entry.heading, terms));
  const runs = isInCode || !entry.text ? code : text;

  // Every other run is a word.
  const start = Math.max(0, runs.findIndex(({ isMatch }) => isMatch) - WORDS_BEFORE * 2);
  const end = start + WORDS_SHOWN * 2;
  const ellipsis = { text: '…', isMatch: false };
  return [...(start ? [ellipsis] : []), ...runs.slice(start, end), ...(end < runs.length ? [ellipsis] : [])];
}
