import { fileError, TreeFileError, withCause } from '../errors';
import { loadFflate } from '../libraries';
import { MEGABYTE } from '../limits';
import { excerpt } from '../messages';
import type { ReadContext } from './tree-file';
import { readDirectory, type ZipEntry } from './zip-directory';

// Deflate expands at most about a thousandfold, which bounds what one step can allocate.
const STEP_BYTES = 8192;

export function damagedPartError(path: string, cause: unknown): TreeFileError {
  return withCause(fileError('unreadable', 'damagedPart', { part: excerpt(path) }), cause);
}

/** Unpacks single entries in small steps, and never past the size that the limit was checked against. */
export class ZipArchive {
  private readonly entries: Map<string, ZipEntry>;
  private unpackedBytes = 0;
  private scannedBytes = 0;
  private readonly totalBytes: number;

  constructor(
    bytes: Uint8Array,
    private readonly context: ReadContext,
  ) {
    try {
      this.entries = readDirectory(bytes);
    } catch (cause) {
      throw withCause(fileError('unreadable', 'damagedArchive'), cause);
    }
    this.totalBytes = [...this.entries.values()].reduce((sum, { size }) => sum + size, 0);
    const limit = context.limits.bytes;
    if (this.totalBytes > limit) throw fileError('limit', 'tooLargeUnpacked', { limit: limit / MEGABYTE });
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** What an entry unpacks to, in bytes. */
  sizeOf(path: string): number {
    return this.entries.get(path.toLowerCase())?.size ?? 0;
  }

  /** Streams an entry as text. With `isDone` it only scans ahead: it can stop early, and does not count as progress. */
  async read(path: string, onText: (text: string) => void, isDone?: () => boolean): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damagedPartError(path, 'Missing');
    const { Inflate } = await loadFflate();
    const decoder = new TextDecoder();
    let size = 0;
    const take = (chunk: Uint8Array): void => {
      size += chunk.length;
      if (isDone) this.scannedBytes += chunk.length;
      else this.unpackedBytes += chunk.length;
      if (size > entry.size || Math.max(this.unpackedBytes, this.scannedBytes) > 2 * this.totalBytes)
        throw damagedPartError(path, 'Larger than declared');
      onText(decoder.decode(chunk, { stream: true }));
    };
    const inflate = new Inflate(take);
    for (let at = 0; at < entry.data.length; at += STEP_BYTES) {
      const chunk = entry.data.subarray(at, at + STEP_BYTES);
      try {
        if (entry.stored) take(chunk);
        else inflate.push(chunk, at + STEP_BYTES >= entry.data.length);
      } catch (error) {
        throw error instanceof TreeFileError ? error : damagedPartError(path, error);
      }
      if (isDone?.()) return;
      await this.context.task.pause(Math.min(1, this.unpackedBytes / this.totalBytes));
    }
    if (size !== entry.size) throw damagedPartError(path, 'Smaller than declared');
  }
}
