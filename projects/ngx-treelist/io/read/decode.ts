import { quote, TreeFileError } from '../errors';
import type { Task } from '../task';

const CHUNK_BYTES = 1 << 20;

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** Nothing in the file says which code page it is in. */
  readonly assumed: boolean;
}

export async function decode(bytes: Uint8Array, given: string | undefined, task: Task): Promise<Decoded> {
  const known = markedEncoding(bytes) ?? given ?? unmarkedUtf16(bytes);
  const encoding = known ?? 'utf-8';
  const text = await decodeAs(encoding, bytes, task);
  if (text !== undefined) return { text, encoding, assumed: false };
  if (known) {
    throw new TreeFileError('unreadable', `The file is not valid ${known} text. Save it again as UTF-8.`);
  }
  return { text: (await decodeAs('windows-1252', bytes, task))!, encoding: 'windows-1252', assumed: true };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const mark = String.fromCharCode(...bytes.subarray(0, 4));
  if (mark === '\xFF\xFE\0\0' || mark === '\0\0\xFE\xFF') {
    throw new TreeFileError('unreadable', 'The file is UTF-32 text. Save it as UTF-8.');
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

async function decodeAs(encoding: string, bytes: Uint8Array, task: Task): Promise<string | undefined> {
  const decoder = decoderFor(encoding);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    try {
      parts.push(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
      if (at + CHUNK_BYTES >= bytes.length) parts.push(decoder.decode());
    } catch {
      return undefined;
    }
    await task.pause(at / bytes.length);
  }
  return parts.join('').replace(/^\uFEFF+/, '');
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new TreeFileError('option', `The encoding ${quote(encoding)} is not known.`);
  }
}
