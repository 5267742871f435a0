import type { RowKey } from '../data/key-index';
import type { Span } from './server-row';

export interface BlockLoaderHost {
  needsLoading(block: Span): boolean;
  /** Reads blocks of one parent and stores them together, so that no row shows twice or not at all between them. */
  load(blocks: readonly Span[], abort: AbortSignal): Promise<void>;
  /** The first error among the blocks that are wanted, whenever that changes. */
  report(failure: { error: unknown } | null): void;
}

/** A block that is still incomplete after several replies, as when the server's order is not stable. */
export class IncompleteBlockError extends Error {}

/** With the change feed, this stays under the six connections that a browser opens to one host. */
const PARALLEL_LOADS = 3;
const PAUSE_MILLISECONDS = 100;
const MAX_ATTEMPTS = 4;

const idOf = ({ parentKey, offset }: Span): string => JSON.stringify([parentKey, offset]);

/** The whole blocks that cover some spans, in the order of first need. */
export function blocksOf(spans: Iterable<Span>, size: number): Span[] {
  const blocks = new Map<string, Span>();
  for (const { parentKey, offset, length } of spans) {
    for (let start = offset - (offset % size); start < offset + length; start += size) {
      const block = { parentKey, offset: start, length: size };
      blocks.set(idOf(block), block);
    }
  }
  return [...blocks.values()];
}

/** Keeps the wanted blocks loaded, and cancels the requests for those that no longer are. */
export class BlockLoader {
  private wanted = new Map<string, Span>();
  private readonly running = new Map<AbortController, string[]>();
  private readonly failures = new Map<string, { error: unknown }>();
  private readonly attempts = new Map<string, number>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: BlockLoaderHost,
    private readonly parallel = PARALLEL_LOADS,
  ) {}

  want(blocks: readonly Span[]): void {
    const wanted = (this.wanted = new Map(blocks.map((block) => [idOf(block), block])));
    for (const notes of [this.failures, this.attempts]) {
      for (const id of notes.keys()) if (!wanted.has(id)) notes.delete(id);
    }
    for (const [abort, ids] of this.running) {
      if (ids.some((id) => wanted.has(id))) continue;
      this.cancel(abort);
      // A dragged scrollbar wants other blocks in every frame.
      this.pause();
    }
    this.advance();
  }

  /** Gives failed blocks another chance. */
  retry(): void {
    this.failures.clear();
    this.attempts.clear();
    this.advance();
  }

  /** Holds new requests back for a moment, so that a burst of causes makes one. */
  pause(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.advance();
    }, PAUSE_MILLISECONDS);
  }

  cancelAll(): void {
    for (const abort of this.running.keys()) this.cancel(abort);
  }

  stop(): void {
    this.cancelAll();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.want([]);
  }

  private cancel(abort: AbortController): void {
    abort.abort();
    this.running.delete(abort);
  }

  private advance(): void {
    const busy = new Set([...this.running.values()].flat());
    const groups = new Map<RowKey | null, Span[]>();
    for (const [id, block] of this.wanted) {
      if (busy.has(id) || this.failures.has(id)) continue;
      if (!this.host.needsLoading(block)) this.attempts.delete(id);
      else if (this.attempts.get(id) === MAX_ATTEMPTS)
        this.failures.set(id, { error: new IncompleteBlockError() });
      else groups.set(block.parentKey, [...(groups.get(block.parentKey) ?? []), block]);
    }
    const room = this.timer === undefined ? this.parallel - this.running.size : 0;
    for (const blocks of [...groups.values()].slice(0, room)) void this.run(blocks);
    this.host.report(this.failures.values().next().value ?? null);
  }

  private async run(blocks: readonly Span[]): Promise<void> {
    const [abort, ids] = [new AbortController(), blocks.map(idOf)];
    this.running.set(abort, ids);
    try {
      await this.host.load(blocks, abort.signal);
      for (const id of ids) this.attempts.set(id, (this.attempts.get(id) ?? 0) + 1);
    } catch (error) {
      if (!abort.signal.aborted)
        for (const id of ids) if (this.wanted.has(id)) this.failures.set(id, { error });
    }
    if (this.running.delete(abort)) this.advance();
  }
}
