import { quote, TreeFileError, type ImportProblem } from '../errors';
import type { Task } from '../task';

const CHUNK_BYTES = 1 << 20;

type Decoder = InstanceType<typeof TextDecoder>;

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly problems: ImportProblem[];
}

export async function decode(bytes: Uint8Array, given: string | undefined, task: Task): Promise<Decoded> {
  const known = markedEncoding(bytes) ?? given ?? unmarkedUtf16(bytes);
  const encoding = known ?? 'utf-8';
  const text = await decodeAs(decoderFor(encoding, true), bytes, task);
  if (text !== undefined) return { text, encoding, problems: [] };

  const patched = (await decodeAs(decoderFor(encoding, false), bytes, task))!;
  if (known || isMostlySound(patched)) {
    const line = patched.slice(0, patched.indexOf('\uFFFD')).split('\n').length;
    const message = `Some bytes are not valid ${encoding}, the first on line ${line}. They show as \uFFFD.`;
    return { text: patched, encoding, problems: [{ code: 'encoding', message }] };
  }
  const message =
    'The file is not UTF-8 and was read as Windows-1252. If letters look wrong, set its encoding.';
  return {
    text: (await decodeAs(decoderFor('windows-1252', false), bytes, task))!,
    encoding: 'windows-1252',
    problems: [{ code: 'encoding', message }],
  };
}

/** Tells UTF-8 with a stray byte from a code page, in which hardly any letter is valid UTF-8. */
function isMostlySound(text: string): boolean {
  const start = text.search(/[\x80-\uFFFF]/);
  const letters = text.slice(start, start + CHUNK_BYTES).match(/[\x80-\uFFFF]/g) ?? [];
  return letters.filter((letter) => letter === '\uFFFD').length < letters.length / 3;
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

async function decodeAs(decoder: Decoder, bytes: Uint8Array, task: Task): Promise<string | undefined> {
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

function decoderFor(encoding: string, fatal: boolean): Decoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw new TreeFileError('option', `The encoding ${quote(encoding)} is not known.`);
  }
}
