import { unguardFormula } from 'ngx-treelist/core';
import { ProblemLog } from '../errors';
import { loadPapa, type Papa } from '../libraries';
import { checkLimit } from '../limits';
import type { Position } from '../messages';
import { findDelimiter, ID_DASH } from './delimiter';
import { lineAt } from './text';
import type { ReadContext, ReadSheet } from './tree-file';

const SMALLEST_CHUNK = 256;
const LARGEST_CHUNK = 1 << 17;
const NO_DELIMITER = '\x1F';

export async function readCsv(
  content: string,
  given: string | undefined,
  context: ReadContext,
): Promise<{ sheet: ReadSheet; delimiter?: string }> {
  const papa = await loadPapa();
  const found = findDelimiter(papa, content, given);
  const { delimiter } = found;
  const text = delimiter ? withoutSpacesBeforeQuotes(found.text, delimiter) : found.text;
  const reader = new CsvReader(papa, text, delimiter ?? NO_DELIMITER, context);
  await reader.read();
  const { rows, problems } = reader;
  const startsWithId = delimiter === ID_DASH && !given;
  if (startsWithId) {
    // Only the first dash ends the id. Any other belongs to a name.
    for (const row of rows) if (row.length > 2) row.push(row.splice(1).join(ID_DASH));
  }
  return { sheet: { name: '', rows, problems, startsWithId }, delimiter };
}

/** In a file typed as `a, b, "c, d"`, the quotes are meant although a space comes first. */
function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  if (!/^[,;|]$/.test(delimiter) || !text.includes(`${delimiter} "`)) return text;
  const lines = text
    .slice(0, 4096)
    .split('\n')
    .filter((line) => line.includes(delimiter));
  if (
    !lines.some(
      (line) =>
        !line.includes('"') &&
        line
          .split(delimiter)
          .slice(1)
          .every((cell) => cell[0] === ' '),
    )
  )
    return text;
  return text.replace(new RegExp(`(?<=^|[${delimiter}\\n]) *("[^"]*(?:""[^"]*)*")`, 'g'), '$1');
}

/** Feeds Papa a piece at a time, and keeps a stray quote from swallowing the rows after it. */
class CsvReader {
  readonly rows: string[][] = [];
  readonly problems = new ProblemLog();
  private at = 0;
  private readonly position = (): Position => ({ line: lineAt(this.text, this.at) });

  constructor(
    private readonly papa: Papa,
    private readonly text: string,
    private readonly delimiter: string,
    private readonly context: ReadContext,
  ) {}

  async read(): Promise<void> {
    let size = SMALLEST_CHUNK;
    while (this.at < this.text.length) {
      while (this.text[this.at] === '\uFEFF') this.at++;
      const start = this.at;
      if (this.readChunk(this.chunkEnd(size))) {
        size = this.at === start ? size * 2 : Math.min(size * 2, LARGEST_CHUNK);
      } else {
        this.readMisquotedLine();
        // Keeps a file with a fault on every line from being scanned again and again.
        size = SMALLEST_CHUNK;
      }
      await this.context.task.pause(this.at / this.text.length);
    }
  }

  private chunkEnd(size: number): number {
    const wanted = this.at + size;
    const before = wanted < this.text.length ? this.text.lastIndexOf('\n', wanted) + 1 : this.text.length;
    if (before > this.at) return before;
    // The start of a very long line can show that it has too many cells, before all of them are made.
    const end = this.lineEnd(wanted);
    if (end - this.at > LARGEST_CHUNK) {
      const start = this.text.slice(this.at, this.at + LARGEST_CHUNK);
      const [cells = []] = this.papa.parse<string[]>(start, {
        delimiter: this.delimiter,
        newline: '\n',
      }).data;
      checkLimit(this.context.limits, 'columns', cells.length, this.position);
    }
    return end;
  }

  private lineEnd(from: number): number {
    return this.text.indexOf('\n', from) + 1 || this.text.length;
  }

  /** Reads the whole rows up to `end`. Returns false when it stopped at a misplaced quote. */
  private readChunk(end: number): boolean {
    const start = this.at;
    let sound = true;
    this.papa.parse<string[]>(this.text.slice(start, end), {
      delimiter: this.delimiter,
      newline: '\n',
      fastMode: false,
      step: ({ data, errors, meta }, parser) => {
        if (errors.length) {
          sound = end < this.text.length && errors.every(({ code }) => code === 'MissingQuotes');
          parser.abort();
        } else if (start + meta.cursor > this.at) {
          this.add(data, start + meta.cursor);
        }
      },
    });
    return sound;
  }

  private readMisquotedLine(): void {
    const end = this.lineEnd(this.at);
    const pieces = this.text
      .slice(this.at, end)
      .replace(/\r?\n$/, '')
      .split(this.delimiter);
    checkLimit(this.context.limits, 'columns', pieces.length, this.position);
    const cells: string[] = [];
    let column: number | undefined;
    for (let first = 0; first < pieces.length; first++) {
      const opens = pieces[first].startsWith('"');
      const last = opens ? pieces.findIndex((piece, index) => index >= first && piece.endsWith('"')) : -1;
      const inner = pieces
        .slice(first, last + 1)
        .join(this.delimiter)
        .slice(1, -1);
      if (inner && !inner.replaceAll('""', '').includes('"')) {
        cells.push(inner.replaceAll('""', '"'));
        first = last;
      } else {
        cells.push(pieces[first]);
        if (opens) column ??= cells.length;
      }
    }
    this.add(cells, end);
    this.problems.add('quotes', 'openQuote', {}, { row: this.rows.length, column });
  }

  private add(cells: string[], end: number): void {
    checkLimit(this.context.limits, 'rows', this.rows.length, this.position);
    checkLimit(this.context.limits, 'columns', cells.length, this.position);
    const last = cells.length - 1;
    if (cells[last].endsWith('\r') && !/\r"\r?\n?$/.test(this.text.slice(Math.max(this.at, end - 4), end))) {
      cells[last] = cells[last].slice(0, -1);
    }
    this.rows.push(cells.map(plainText));
    this.at = end;
  }
}

/** Undoes the two ways of making a spreadsheet keep text: '=1 and ="007". */
function plainText(cell: string): string {
  return cell[0] === '=' && /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : unguardFormula(cell);
}
