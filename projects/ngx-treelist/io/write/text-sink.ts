const CHUNK_CHARS = 1 << 16;

/** Gathers text and hands it on as UTF-8 in chunks, so that no string grows with the file. */
export class TextSink {
  private readonly encoder = new TextEncoder();
  private pending = '';

  constructor(private readonly onChunk: (bytes: Uint8Array, last: boolean) => void) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length < CHUNK_CHARS) return;
    this.onChunk(this.encoder.encode(this.pending), false);
    this.pending = '';
  }

  end(text = ''): void {
    this.onChunk(this.encoder.encode(this.pending + text), true);
  }
}
