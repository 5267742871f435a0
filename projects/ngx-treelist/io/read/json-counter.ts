import { atLeastDefault, checkLimit, type ImportLimits } from '../limits';
import type { Position } from '../messages';

// Character codes, since the loop runs once for each of up to 200 million characters.
const LINE_FEED = 10;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const OPEN_ARRAY = 91;
const BACKSLASH = 92;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

/** Counts the records, keys and depth of a JSON text against the limits, a piece at a time. */
export class JsonCounter {
  private readonly roomyLimits: ImportLimits;
  private readonly position = (): Position => ({ line: this.line });
  /** The open arrays and objects, under one that stands for the list of JSON Lines. */
  private readonly open = [{ isArray: true, isRecord: false, isListed: false, commas: 0 }];
  /** The keys of listed objects, which become columns. */
  private readonly keys = new Set<string>();
  private line = 1;
  private records = 0;
  private listedObjects = 0;
  private inString = false;
  private isEscaped = false;

  constructor(private readonly limits: ImportLimits) {
    this.roomyLimits = atLeastDefault(limits);
  }

  count(text: string): void {
    let { inString, isEscaped } = this;
    let [stringStart, stringEnd] = [-1, -1];
    for (let at = 0; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (inString) {
        if (char === QUOTE && !isEscaped) inString = false;
        isEscaped = char === BACKSLASH && !isEscaped;
        stringEnd = at;
      } else if (char === QUOTE) {
        inString = true;
        stringStart = at;
      } else if (char === COLON) {
        // A key with a list or an object after it may hold children, or be a name.
        const next = text.charCodeAt(text.charCodeAt(at + 1) === SPACE ? at + 2 : at + 1);
        const isColumn = stringStart >= 0 && next !== OPEN_ARRAY && next !== OPEN_OBJECT;
        if (isColumn && this.top.isListed) this.addKey(text.slice(stringStart, stringEnd));
      } else if (char === COMMA) {
        this.addMember();
      } else if (char === OPEN_ARRAY || char === OPEN_OBJECT) {
        this.enter(char === OPEN_ARRAY);
      } else if (char === CLOSE_ARRAY || char === CLOSE_OBJECT) {
        if (this.open.length > 1) this.open.pop();
      } else if (char === LINE_FEED) {
        this.line++;
      }
    }
    Object.assign(this, { inString, isEscaped });
  }

  private get top(): JsonCounter['open'][number] {
    return this.open[this.open.length - 1];
  }

  private enter(isArray: boolean): void {
    const { limits, open, position, top } = this;
    // A lone top-level object may be an envelope or a tree of names, whose keys are no columns.
    const isRecord = open.length === 1 ? top.commas++ > 0 : top.isArray && open.length === 2 && !top.isRecord;
    const isListed = isRecord || (top.isArray && open.length > 1);
    if (isRecord) checkLimit(limits, 'rows', this.records++, position);
    if (isListed && !isArray) {
      checkLimit(this.roomyLimits, 'rows', this.listedObjects++, position);
      checkLimit(this.roomyLimits, 'cells', this.listedObjects * this.keys.size, position);
    }
    checkLimit(limits, 'jsonDepth', open.push({ isArray, isRecord, isListed, commas: 0 }) - 1, position);
  }

  private addMember(): void {
    const { top, position } = this;
    top.commas++;
    if (top.isRecord && top.isArray) checkLimit(this.limits, 'columns', top.commas + 1, position);
    else checkLimit(this.roomyLimits, 'rows', top.commas, position);
  }

  private addKey(key: string): void {
    checkLimit(this.roomyLimits, 'columns', this.keys.add(key).size, this.position);
  }
}
