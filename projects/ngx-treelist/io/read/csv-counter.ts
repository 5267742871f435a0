import { atLeastDefault, checkLimit, type ImportLimits } from '../limits';
import type { Position } from '../messages';

// Character codes, since the loop runs once for each of up to 200 million characters.
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
/** Titles and notes are no rows of the table. */
const SPARE_ROWS = 100;

/** Counts the rows and cells of a CSV text against the limits, a piece at a time. */
export class CsvCounter {
  private readonly delimiter: number;
  private readonly roomyLimits: ImportLimits;
  private readonly position = (): Position => ({ line: this.line });
  private line = 1;
  private rows = 0;
  private filledRows = 0;
  private mostFilled = 0;
  private allCells = 0;
  private state = { cells: 1, filled: 0, isEmpty: true, inQuotes: false, mayOpen: true, previous: 0 };

  constructor(
    private readonly limits: ImportLimits,
    delimiter: string | undefined,
  ) {
    this.delimiter = delimiter?.length === 1 ? delimiter.charCodeAt(0) : -1;
    this.roomyLimits = atLeastDefault(limits);
  }

  count(text: string): void {
    let { cells, filled, isEmpty, inQuotes, mayOpen, previous } = this.state;
    for (let at = 0; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char === QUOTE && (inQuotes || mayOpen)) {
        inQuotes = !inQuotes;
        mayOpen = true;
      } else if (inQuotes) {
        if (char === LINE_FEED) this.line++;
        else if (char > SPACE) isEmpty = false;
      } else if (char === this.delimiter) {
        cells++;
        if (!isEmpty) filled++;
        isEmpty = mayOpen = true;
      } else if (char === RETURN || (char === LINE_FEED && previous !== RETURN)) {
        this.endRow(cells, isEmpty ? filled : filled + 1);
        cells = 1;
        filled = 0;
        isEmpty = mayOpen = true;
      } else if (char > SPACE) {
        isEmpty = mayOpen = false;
      }
      previous = char;
    }
    this.state = { cells, filled, isEmpty, inQuotes, mayOpen, previous };
    checkLimit(this.limits, 'columns', cells, this.position);
  }

  private endRow(cells: number, filled: number): void {
    const { limits, position } = this;
    if (filled) this.filledRows++;
    this.mostFilled = Math.max(this.mostFilled, filled);
    // The first two lines may be a `sep=` line and the header.
    checkLimit(limits, 'rows', ++this.rows - 2, position);
    checkLimit(limits, 'columns', cells, position);
    checkLimit(limits, 'cells', (this.filledRows - SPARE_ROWS) * this.mostFilled, position);
    if (this.rows > SPARE_ROWS) checkLimit(this.roomyLimits, 'cells', (this.allCells += cells), position);
    this.line++;
  }
}
