import { fileError, type ImportProblem } from '../errors';
import { excerpt, fileMessage } from '../messages';
import type { Task } from '../task';
import { likelyEncodings } from './encodings';
import { PIECE_SIZE, type TextPiece } from './size-check';
import { lineAt } from './text';
import type { EncodingCandidate } from './tree-file';

type Decoder = InstanceType<typeof TextDecoder>;

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly encodingCandidates?: readonly EncodingCandidate[];
  readonly problems: ImportProblem[];
}

export async function decode(bytes: Uint8Array, given: string | undefined, task: Task): Promise<Decoded> {
  const known = knownEncoding(bytes, given);
  const encoding = known ?? 'utf-8';
  const text = await decodeAs(decoderFor(encoding, true), bytes, task);
  if (text !== undefined) return { text, encoding, problems: [] };

  const patched = (await decodeAs(decoderFor(encoding, false), bytes, task))!;
  if (known || isMostlyValidUtf8(patched))
    return { text: patched, encoding, problems: lostBytes(patched, encoding) };
  return decodeLegacy(bytes, task);
}

/** The text a piece at a time, good enough to count in: legacy encodings have UTF-8's delimiters. */
export function decodePieces(bytes: Uint8Array, given: string | undefined): Iterable<TextPiece> {
  return pieces(decoderFor(knownEncoding(bytes, given) ?? 'utf-8', false), bytes);
}

async function decodeLegacy(bytes: Uint8Array, task: Task): Promise<Decoded> {
  const candidates = await likelyEncodings(bytes);
  const { encoding } = candidates[0];
  const text = (await decodeAs(decoderFor(encoding, false), bytes, task))!;
  return {
    text,
    encoding,
    ...(candidates.length > 1 && { encodingCandidates: candidates }),
    problems: [
      { code: 'encoding', ...fileMessage('guessedEncoding', { encoding }) },
      ...lostBytes(text, encoding),
    ],
  };
}

function lostBytes(text: string, encoding: string): ImportProblem[] {
  const first = text.indexOf('\uFFFD');
  if (first < 0) return [];
  return [{ code: 'encoding', ...fileMessage('invalidBytes', { encoding, line: lineAt(text, first) }) }];
}

function knownEncoding(bytes: Uint8Array, given: string | undefined): string | undefined {
  return markedEncoding(bytes) ?? given ?? unmarkedUtf16(bytes);
}

/** Tells UTF-8 with a stray byte from a code page, in which hardly any letter is valid UTF-8. */
function isMostlyValidUtf8(text: string): boolean {
  const start = text.search(/[\x80-\uFFFF]/);
  const letters = text.slice(start, start + PIECE_SIZE).match(/[\x80-\uFFFF]/g) ?? [];
  return letters.filter((letter) => letter === '\uFFFD').length < letters.length / 3;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const mark = String.fromCharCode(...bytes.subarray(0, 4));
  if (mark === '\xFF\xFE\0\0' || mark === '\0\0\xFE\xFF') {
    throw fileError('unreadable', 'utf32');
  }
  if (mark.startsWith('\xEF\xBB\xBF')) return 'utf-8';
  if (mark.startsWith('\xFF\xFE')) return 'utf-16le';
  return mark.startsWith('\xFE\xFF') ? 'utf-16be' : undefined;
}

/** Digits, delimiters and Latin letters leave a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 2048);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= sample.length / 8 || Math.min(...zeros) > sample.length / 32) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function* pieces(decoder: Decoder, bytes: Uint8Array): Generator<TextPiece> {
  for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
    yield [decoder.decode(bytes.subarray(at, at + PIECE_SIZE), { stream: true }), at / bytes.length];
  }
  yield [decoder.decode(), 1];
}

/** Undefined if a strict decoder meets a byte that is not valid. */
async function decodeAs(decoder: Decoder, bytes: Uint8Array, task: Task): Promise<string | undefined> {
  const parts: string[] = [];
  const source = pieces(decoder, bytes);
  for (;;) {
    let next: IteratorResult<TextPiece>;
    try {
      next = source.next();
    } catch {
      return undefined;
    }
    if (next.done) return parts.join('').replace(/^\uFEFF+/, '');
    parts.push(next.value[0]);
    await task.pause(next.value[1]);
  }
}

function decoderFor(encoding: string, fatal: boolean): Decoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw fileError('option', 'badEncoding', { text: excerpt(encoding) });
  }
}
