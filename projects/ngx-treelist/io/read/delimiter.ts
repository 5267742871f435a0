import { fileError } from '../errors';
import type { Papa } from '../libraries';
import { excerpt } from '../messages';

/** Divides lines such as `17 - Tools > Saws`. */
export const ID_DASH = ' - ';

// In order of preference: a comma is the likeliest to be part of a value.
const CANDIDATES = ['\t', ';', ',', '|', ' : '];
// Under the wrong delimiter these quotes would be inside a cell, where they protect nothing.
const QUOTED_CELL = /(?<=^|[,;|\t])"[^"]*(?:""[^"]*)*"(?=[,;|\t]|$)/gm;
const SAMPLE_CHARS = 65_536;
const SAMPLE_ROWS = 200;

/** The delimiter that is given, declared or guessed, and the text that is left to split at it. */
export function findDelimiter(
  papa: Papa,
  content: string,
  given: string | undefined,
): { text: string; delimiter?: string } {
  if (given !== undefined && !/^[^"\r\n]+$/.test(given)) {
    throw fileError('option', 'badDelimiter', { text: excerpt(given) });
  }
  const whole = withoutLoneReturns(content.endsWith('\x1A') ? content.slice(0, -1) : content);
  const declared = /^"?sep=(.)"?[,;\t ]*\r?\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length) : whole;
  return { text, delimiter: given ?? declared?.[1] ?? guessDelimiter(papa, text) };
}

/** Papa takes one kind of line end a file, so all are made to end in a line feed. */
function withoutLoneReturns(text: string): string {
  if (!/\r(?!\n)/.test(text)) return text;
  return text.replace(/(?<=^|[,;|\t\r\n"])"[^"]*"|\r(?!\n)/g, (match) => (match === '\r' ? '\n' : match));
}

/** The delimiter that splits the most rows alike. Papa's own guess is misled by titles and decimal commas. */
function guessDelimiter(papa: Papa, text: string): string | undefined {
  const sample = text
    .slice(0, SAMPLE_CHARS)
    .replace(/^(?:(?:# |\/\/).*\r?\n|[ \r]*\n)+/, '')
    .replace(/([,;|]) +"/g, '$1"')
    .replace(QUOTED_CELL, 'x');
  let best: { delimiter?: string; score: number } = { score: 0 };
  for (const delimiter of CANDIDATES) {
    const { data, errors } = papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: SAMPLE_ROWS });
    // A misplaced quote hides the rows after it, and may be a sign of the wrong delimiter.
    const misquoted = errors.some(({ code }) => code === 'InvalidQuotes' || sample.length < SAMPLE_CHARS / 2);
    const rows = misquoted ? sample.split('\n', SAMPLE_ROWS).map((line) => line.split(delimiter)) : data;
    const widths = rows.filter((row) => row.length > 1 || row[0].trim()).map((row) => row.length);
    const score = evenness(widths, delimiter) / (misquoted ? 2 : 1);
    if (score > best.score) best = { delimiter, score };
  }
  const lines = sample.split('\n', SAMPLE_ROWS).filter((line) => line.trim());
  const withId = lines.filter((line) => /^[\w.]*\d[\w.]* - \S/.test(line)).length;
  // The score of a delimiter that splits these lines alike is twice their number.
  return withId > 1 && withId >= lines.length * 0.9 && withId * 2 > best.score ? ID_DASH : best.delimiter;
}

function evenness(widths: number[], delimiter: string): number {
  const split = widths.filter((width) => width > 1);
  if (!split.length) return 0;
  const belowTitles = widths.length - widths.indexOf(split[0]);
  const isStray = split.length < belowTitles * 0.6 || split.length < widths.length * 0.3;
  // Tabs are never stray: in an outline, the roots have none.
  if (isStray && delimiter !== '\t') return 0;
  const counts = new Map<number, number>();
  for (const width of split) counts.set(width, (counts.get(width) ?? 0) + 1);
  return split.length + Math.max(...counts.values());
}
