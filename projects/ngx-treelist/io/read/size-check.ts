import { loadPapa } from '../libraries';
import { CsvCounter } from './csv-counter';
import { findDelimiter } from './delimiter';
import { JsonCounter } from './json-counter';
import { looksLikeJson } from './text';
import type { ReadContext, ReadOptions } from './tree-file';

/** A part of a text, and the share of the whole that ends with it. */
export type TextPiece = readonly [text: string, done: number];

export const PIECE_SIZE = 1 << 18;

export function* textPieces(text: string): Generator<TextPiece> {
  for (let at = 0; at < text.length; at += PIECE_SIZE) {
    yield [text.slice(at, at + PIECE_SIZE), at / text.length];
  }
}

/**
 * Refuses a text that is plainly past a limit, without keeping any of it: its cells would take many times the
 * file's size. The counts err on the low side, and the readers check exactly.
 */
export async function checkTextSize(
  pieces: Iterable<TextPiece>,
  { format, delimiter }: ReadOptions,
  { task, limits }: ReadContext,
): Promise<void> {
  let counter: CsvCounter | JsonCounter | undefined;
  for (const [text, done] of pieces) {
    counter ??= (format ? format === 'json' : looksLikeJson(text))
      ? new JsonCounter(limits)
      : new CsvCounter(limits, findDelimiter(await loadPapa(), text, delimiter).delimiter);
    counter.count(text);
    await task.pause(done);
  }
}
