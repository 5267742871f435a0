import { Observable } from 'rxjs';
import { backOff } from './back-off';
import type { Commit } from './protocol';

export type StreamEvent =
  | { readonly type: 'commits'; readonly commits: readonly Commit[] }
  | { readonly type: 'reset' | 'connected' | 'disconnected' };

/** Catching up may bring thousands of commits, which the list should take in together. */
const GATHER_MILLISECONDS = 30;

interface StreamSettings {
  readonly url: string;
  /** Without it, the stream starts at the present. */
  readonly after: number | undefined;
  readonly withCredentials: boolean | undefined;
  readonly retryDelay: number;
}

/**
 * The change feed, taken up where it broke off. It reconnects by itself, because `EventSource` gives up on an
 * error status. A hidden page lets go of it: over HTTP/1.1, six open feeds would use up a browser's connections.
 */
export function changeStream({
  url,
  after,
  withCredentials,
  retryDelay,
}: StreamSettings): Observable<StreamEvent> {
  return new Observable((subscriber) => {
    if (typeof EventSource === 'undefined' || typeof document === 'undefined') return undefined;
    let sequence = after;
    let failures = 0;
    let stream: EventSource | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let commits: Commit[] = [];
    let gathering: ReturnType<typeof setTimeout> | undefined;

    const flush = (): void => {
      clearTimeout(gathering);
      if (commits.length) subscriber.next({ type: 'commits', commits });
      commits = [];
    };
    const close = (): void => {
      flush();
      clearTimeout(timer);
      stream?.close();
    };
    const drop = (): void => {
      close();
      subscriber.next({ type: 'disconnected' });
      timer = setTimeout(connect, backOff(++failures, retryDelay));
    };
    const on = (name: string, take: (data: Commit) => void): void =>
      stream!.addEventListener(name, ({ data }) => {
        const parsed = JSON.parse(data) as Commit;
        sequence = parsed.sequence;
        take(parsed);
      });
    const connect = (): void => {
      close();
      if (document.hidden) return;
      const query = sequence === undefined ? '' : `${url.includes('?') ? '&' : '?'}after=${sequence}`;
      stream = new EventSource(url + query, { withCredentials });
      stream.addEventListener('error', drop);
      on('ready', () => {
        failures = 0;
        subscriber.next({ type: 'connected' });
      });
      on('commit', (commit) => {
        if (commits.push(commit) === 1) gathering = setTimeout(flush, GATHER_MILLISECONDS);
      });
      on('reset', () => {
        flush();
        subscriber.next({ type: 'reset' });
      });
    };

    const listening = new AbortController();
    window.addEventListener('online', connect, listening);
    window.addEventListener('offline', drop, listening);
    document.addEventListener('visibilitychange', connect, listening);
    connect();
    return () => {
      listening.abort();
      close();
    };
  });
}
