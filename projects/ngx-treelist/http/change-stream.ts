import { Observable } from 'rxjs';
import { backOff, retryAfter } from './back-off';
import { readEvents, ServerSentEvent } from './event-stream';
import type { TreeListHttpOptions } from './options';
import type { Commit } from './protocol';
import { RETRY_DELAY } from './transport';

export type StreamEvent =
  | { readonly type: 'commits'; readonly commits: readonly Commit[] }
  | { readonly type: 'reset' | 'connected' | 'disconnected' }
  /** The server has asked for a pause, until this time. */
  | { readonly type: 'waiting'; readonly until: number }
  /** The server has refused the feed, and retrying will not help until `resume` is called. */
  | { readonly type: 'stopped'; readonly status: number; resume(): void };

/** Commits are batched for this long, because catching up can bring thousands at once. */
const BATCH_MILLISECONDS = 30;
/** Three of the reference server's heartbeats. */
const SILENCE_MILLISECONDS = 45_000;
/** A pause this short is reported as an ordinary reconnection. */
const SHORT_PAUSE = 15_000;
const LONGEST_PAUSE = 86_400_000;

type StreamOptions = Pick<
  TreeListHttpOptions<unknown>,
  'withCredentials' | 'retryDelay' | 'changesHeaders' | 'changesTimeout'
>;

/**
 * Streams the change feed from a given commit or from now, and resumes it after a break. It does not use `HttpClient`,
 * whose open request would keep the app from ever being stable. It disconnects while the page is hidden, because over
 * HTTP/1.1 six open feeds would use up a browser's connections.
 */
export function changeStream(
  url: string,
  after: number | undefined,
  options: StreamOptions,
): Observable<StreamEvent> {
  return new Observable((subscriber) => {
    if (typeof document === 'undefined') return undefined;
    const feed = new Feed(url, after, options, (event) => subscriber.next(event));
    const listening = new AbortController();
    window.addEventListener('online', () => feed.connect(), listening);
    window.addEventListener('offline', () => feed.drop(), listening);
    document.addEventListener('visibilitychange', () => feed.connect(), listening);
    feed.connect();
    return () => {
      listening.abort();
      feed.close();
    };
  });
}

class Feed {
  private request: AbortController | undefined;
  /** Starts the next connection attempt or, while a connection is open, times it out. */
  private timer: ReturnType<typeof setTimeout> | undefined;
  private batchTimer: ReturnType<typeof setTimeout> | undefined;
  private commits: Commit[] = [];
  private failures = 0;
  /** True while the server has said to wait or to stop. Page events then do not reconnect the feed. */
  private isSuspended = false;

  constructor(
    private readonly url: string,
    private sequence: number | undefined,
    private readonly options: StreamOptions,
    private readonly emit: (event: StreamEvent) => void,
  ) {}

  connect(): void {
    if (this.isSuspended) return;
    this.close();
    if (document.hidden) return;
    const { signal } = (this.request = new AbortController());
    const ended = (): unknown => signal.aborted || this.drop();
    this.restartSilenceTimer();
    this.read(signal).then(ended, ended);
  }

  drop(): void {
    if (this.isSuspended) return;
    this.close();
    this.emit({ type: 'disconnected' });
    this.timer = setTimeout(() => this.connect(), this.nextDelay());
  }

  close(): void {
    this.flush();
    clearTimeout(this.timer);
    this.request?.abort();
  }

  private async read(signal: AbortSignal): Promise<void> {
    const { url, sequence, options } = this;
    const query = sequence === undefined ? '' : `${url.includes('?') ? '&' : '?'}after=${sequence}`;
    const reply = await fetch(url + query, {
      signal,
      cache: 'no-store',
      credentials: options.withCredentials ? 'include' : 'same-origin',
      headers: { Accept: 'text/event-stream', ...(await options.changesHeaders?.()) },
    });
    signal.throwIfAborted();
    if (reply.status !== 200 || !reply.headers.get('Content-Type')?.startsWith('text/event-stream'))
      return this.handleRefusal(reply);
    await readEvents(reply.body!, (events) => {
      signal.throwIfAborted();
      this.restartSilenceTimer();
      for (const event of events) this.handleEvent(event);
    });
  }

  private handleRefusal({ status, headers }: Response): void {
    const mayPass = status >= 500 || status === 408 || status === 429;
    const pause = Math.min(retryAfter(headers), LONGEST_PAUSE);
    if (mayPass && pause <= 0) return;
    this.close();
    this.isSuspended = true;
    if (!mayPass) return this.emit({ type: 'stopped', status, resume: () => this.resume(true) });
    this.emit(
      pause > SHORT_PAUSE ? { type: 'waiting', until: Date.now() + pause } : { type: 'disconnected' },
    );
    this.timer = setTimeout(() => this.resume(pause > SHORT_PAUSE), Math.max(pause, this.nextDelay()));
  }

  private resume(isNews: boolean): void {
    this.isSuspended = false;
    if (isNews) this.emit({ type: 'disconnected' });
    this.connect();
  }

  /** Restarts the silence timeout, because a connection can die without closing. */
  private restartSilenceTimer(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.drop(), this.options.changesTimeout ?? SILENCE_MILLISECONDS);
  }

  private nextDelay(): number {
    return backOff(++this.failures, this.options.retryDelay ?? RETRY_DELAY);
  }

  private handleEvent({ name, data }: ServerSentEvent): void {
    if (!['ready', 'commit', 'reset'].includes(name)) return;
    const commit = JSON.parse(data) as Commit;
    this.sequence = commit.sequence;
    if (name === 'commit') {
      if (this.commits.push(commit) === 1)
        this.batchTimer = setTimeout(() => this.flush(), BATCH_MILLISECONDS);
      return;
    }
    this.flush();
    if (name === 'ready') this.failures = 0;
    this.emit({ type: name === 'ready' ? 'connected' : 'reset' });
  }

  private flush(): void {
    clearTimeout(this.batchTimer);
    if (this.commits.length) this.emit({ type: 'commits', commits: this.commits });
    this.commits = [];
  }
}
