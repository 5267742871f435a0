import { refusal, TreeFileError, withCause } from '../errors';
import { loadFflate } from '../libraries';
import { MEGABYTE } from '../limits';
import { excerpt } from '../messages';
import type { ReadContext } from './tree-file';

const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
// Deflate expands at most about a thousandfold, which bounds what one step can allocate.
const STEP_BYTES = 8192;

interface Entry {
  readonly stored: boolean;
  readonly size: number;
  readonly data: Uint8Array;
}

export function damaged(path: string, cause: unknown): TreeFileError {
  return withCause(refusal('unreadable', 'damagedPart', { part: excerpt(path) }), cause);
}

/** Unpacks single entries in small steps, and never past the size that the limit was checked against. */
export class ZipArchive {
  private readonly entries: Map<string, Entry>;
  private unpacked = 0;
  private lookedAt = 0;
  private readonly total: number;

  constructor(
    bytes: Uint8Array,
    private readonly context: ReadContext,
  ) {
    try {
      this.entries = readDirectory(bytes);
    } catch (cause) {
      throw withCause(refusal('unreadable', 'damagedArchive'), cause);
    }
    this.total = [...this.entries.values()].reduce((sum, { size }) => sum + size, 0);
    const limit = context.limits.bytes;
    if (this.total > limit) throw refusal('limit', 'tooLargeUnpacked', { limit: limit / MEGABYTE });
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** What an entry unpacks to, in bytes. */
  sizeOf(path: string): number {
    return this.entries.get(path.toLowerCase())?.size ?? 0;
  }

  /** With `isDone`, only looks ahead: it can stop early, and does not count as progress. */
  async read(path: string, onText: (text: string) => void, isDone?: () => boolean): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(path, 'Missing');
    const { Inflate } = await loadFflate();
    const decoder = new TextDecoder();
    let size = 0;
    const take = (chunk: Uint8Array): void => {
      size += chunk.length;
      if (isDone) this.lookedAt += chunk.length;
      else this.unpacked += chunk.length;
      if (size > entry.size || Math.max(this.unpacked, this.lookedAt) > 2 * this.total)
        throw damaged(path, 'Larger than declared');
      onText(decoder.decode(chunk, { stream: true }));
    };
    const inflate = new Inflate(take);
    for (let at = 0; at < entry.data.length; at += STEP_BYTES) {
      const chunk = entry.data.subarray(at, at + STEP_BYTES);
      try {
        if (entry.stored) take(chunk);
        else inflate.push(chunk, at + STEP_BYTES >= entry.data.length);
      } catch (error) {
        throw error instanceof TreeFileError ? error : damaged(path, error);
      }
      if (isDone?.()) return;
      await this.context.task.pause(Math.min(1, this.unpacked / this.total));
    }
    if (size !== entry.size) throw damaged(path, 'Smaller than declared');
  }
}

/** fflate's streaming reader goes without the directory, so it knows no sizes ahead and cannot pick an order. */
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (u32(end) !== END_SIGNATURE) if (bytes.length - end-- > 66_000) throw new Error('No directory');

  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  let at = u32(end + 16) === IN_ZIP64_FIELD ? u64(u64(end - 12) + 48) : u32(end + 16);
  while (u32(at) === ENTRY_SIGNATURE) {
    if (entries.size > 0xffff) throw new Error('Too many parts');
    const nameEnd = at + 46 + u16(at + 28);
    const extrasEnd = nameEnd + u16(at + 30);
    let extra = nameEnd;
    while (extra < extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let wide = 0;
    const [size, packed, header] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP64_FIELD ? u64(extra + 4 + 8 * wide++) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = decoder.decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
    const data = bytes.subarray(start, start + packed);
    entries.set(name.toLowerCase(), { stored: u16(at + 10) === 0, size, data });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}
