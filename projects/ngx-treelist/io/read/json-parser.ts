import { withCause } from '../errors';
import { checkLimit } from '../limits';
import type { Position } from '../messages';
import { findSyntaxError } from './json-syntax';
import { lineAt } from './text';
import type { ReadContext } from './tree-file';

const PIECE_CHARS = 1 << 17;
const PLACEHOLDER = '\0placeholder';
const PLACEHOLDER_JSON = '"\\u0000placeholder"';

/** An open array or object: what is parsed of it, and where the rest begins. */
interface Frame {
  readonly start: number;
  readonly isArray: boolean;
  from: number;
  value?: unknown[] | Record<string, unknown>;
}

/**
 * The top-level values of a JSON or JSON Lines text. One `JSON.parse` of a large file would freeze the page,
 * so this finds the brackets and gives it a piece at a time. `prepare` may rewrite each piece first.
 */
export async function parseJson(
  text: string,
  { task, limits }: ReadContext,
  prepare = (piece: string): string => piece,
): Promise<unknown[]> {
  const values: unknown[] = [];
  const open: Frame[] = [];
  let at = 0;
  const position = (): Position => ({ line: lineAt(text, at) });
  const piece = (from: number, to: number): string => prepare(text.slice(from, to));

  const close = (): void => {
    const frame = open.pop();
    if (!frame || frame.isArray !== (text[at] === ']')) throw new SyntaxError('Unmatched bracket');
    const parent = open.at(-1);
    if (parent && !frame.value) return;
    appendMembers(frame, piece(frame.from, at));
    if (parent) {
      appendMembers(parent, piece(parent.from, frame.start) + PLACEHOLDER_JSON, frame.value);
      parent.from = at + 1;
    } else {
      checkLimit(limits, 'rows', values.push(frame.value), position);
    }
  };

  const scan = (end: number): void => {
    for (; at < end; at++) {
      const char = text[at];
      if (char === '[' || char === '{') {
        checkLimit(
          limits,
          'jsonDepth',
          open.push({ start: at, from: at + 1, isArray: char === '[' }),
          position,
        );
      } else if (char === ']' || char === '}') {
        close();
      } else if (!open.length) {
        if (char.trim()) throw new SyntaxError('Expected an array or an object');
      } else if (char === '"') {
        for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      } else if (char === ',' && at - open[open.length - 1].from > PIECE_CHARS) {
        const frame = open[open.length - 1];
        appendMembers(frame, piece(frame.from, at));
        frame.from = at;
        if (Array.isArray(frame.value)) checkLimit(limits, 'rows', frame.value.length, position);
      }
    }
  };

  try {
    while (at < text.length) {
      scan(Math.min(at + PIECE_CHARS, text.length));
      await task.pause(at / text.length);
    }
    if (open.length) throw new SyntaxError('The file ends too early');
  } catch (error) {
    throw error instanceof SyntaxError ? withCause(await findSyntaxError(text, task), error) : error;
  }
  return values;
}

/** Adds more members to a frame. `child`, already parsed, takes the placeholder's place. */
function appendMembers(frame: Frame, members: string, child?: unknown): void {
  // Later pieces begin with a comma, so they get a first member that is then left out.
  const filler = frame.value ? `${PLACEHOLDER_JSON}${frame.isArray ? '' : ':0'}` : '';
  const body = filler + quoteLongIntegers(members);
  if (frame.isArray) {
    const items = JSON.parse(`[${body}]`) as unknown[];
    if (child) items[items.length - 1] = child;
    if (!frame.value) frame.value = items;
    else for (let index = 1; index < items.length; index++) (frame.value as unknown[]).push(items[index]);
    return;
  }
  const target = (frame.value ??= Object.create(null)) as Record<string, unknown>;
  for (const [key, value] of Object.entries(JSON.parse(`{${body}}`) as object)) {
    if (key !== PLACEHOLDER) target[key] = child && value === PLACEHOLDER ? child : value;
  }
}

/** A 64-bit id would lose its last digits as a number. */
function quoteLongIntegers(json: string): string {
  if (!/[:,[]\s*-?\d{16}/.test(json)) return json;
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}
