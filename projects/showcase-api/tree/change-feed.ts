import { EventEmitter, once } from 'node:events';
import type { Database } from '../database/database';
import { sql } from '../database/sql';
import { COMMIT_CHANNEL, readHead } from './head';
import type { Commit } from './protocol';

const COMMITS_PER_READ = 100;
const HEARTBEAT_MS = 15_000;
const RECONNECT_MS = 1000;

interface Page {
  head: number;
  commits: Commit[];
}

/** Streams the commit log. A notification carries nothing and only says "look", so losing one loses no commit. */
export class ChangeFeed {
  private readonly signals = new EventEmitter().setMaxListeners(0);
  private readonly heartbeat = setInterval(() => this.wake(), HEARTBEAT_MS).unref();
  /** Reads under way, by starting point: clients that are equally far share one. */
  private reads = new Map<number, Promise<Page>>();
  private wakeCount = 0;

  constructor(private readonly database: Database) {}

  start(): Promise<void> {
    return this.database.listen(COMMIT_CHANNEL, () => this.wake());
  }

  stop(): void {
    clearInterval(this.heartbeat);
  }

  /** Server-sent events. They are read only as fast as the client takes them. */
  async *events(after: number, signal: AbortSignal): AsyncGenerator<string> {
    yield `retry: ${RECONNECT_MS}\n${event('ready', { sequence: after })}`;
    for (let sent = after; !signal.aborted;) {
      const wakeCount = this.wakeCount;
      const { head, commits } = await this.read(sent);
      if (head === sent) {
        yield ':\n\n';
      } else if (commits.length && commits.every(({ sequence }, i) => sequence === sent + i + 1)) {
        yield commits.map((commit) => event('commit', commit)).join('');
        sent += commits.length;
      } else {
        yield event('reset', { sequence: head });
        sent = head;
      }
      if (sent === head && wakeCount === this.wakeCount) await once(this.signals, 'wake', { signal });
    }
  }

  private wake(): void {
    this.wakeCount++;
    // A read that began earlier may not see the new commit.
    this.reads = new Map();
    this.signals.emit('wake');
  }

  private read(after: number): Promise<Page> {
    const { reads } = this;
    const page = reads.get(after) ?? this.readLog(after).finally(() => reads.delete(after));
    reads.set(after, page);
    return page;
  }

  private readLog(after: number): Promise<Page> {
    return this.database.read(async (tx) => {
      const entries = await tx.rows<{ body: Commit }>(
        sql`select body from commit_log where sequence > ${after} order by sequence limit ${COMMITS_PER_READ}`,
      );
      return { head: await readHead(tx), commits: entries.map(({ body }) => body) };
    });
  }
}

function event(name: string, data: { sequence: number }): string {
  return `event: ${name}\nid: ${data.sequence}\ndata: ${JSON.stringify(data)}\n\n`;
}
