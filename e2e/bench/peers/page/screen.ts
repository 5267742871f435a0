import { numberIn } from './data';
import { scenario } from './scenario';

export const host = document.querySelector<HTMLElement>('#list')!;
/** An 800 px list has room for this many rows below any of the products' headers, and for fewer with panels. */
const FULL_SCREEN = scenario === 'details' ? 8 : 24;
const PATIENCE_MS = 60_000;

/** What is seen of the operation that is running. */
export const watch = {
  /** The harness's own time for looking at the screen, which is taken off every figure. */
  overhead: 0,
  /** The longest time without a painted frame. */
  freeze: 0,
  lastFrame: 0,
  /** When the right rows first showed, even if the product was still at work. */
  firstRight: 0,
  /** The percentage of a scroll's frames in which rows were missing. */
  unfilled: 0,
};

const probe = document.body.appendChild(document.createElement('div'));

/**
 * Resolves after the next frame is painted, with what `look` saw in it. Resize observers run after
 * every animation callback and after layout, so `look` sees just what is painted and forces nothing.
 */
export function nextFrame(look: () => boolean = () => true): Promise<boolean> {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const start = performance.now();
      const seen = look();
      watch.overhead += performance.now() - start;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        watch.freeze = Math.max(watch.freeze, performance.now() - watch.lastFrame);
        watch.lastFrame = performance.now();
        resolve(seen);
      };
      port2.postMessage(null);
    });
    requestAnimationFrame(() => observer.observe(probe));
  });
}

export class Screen {
  constructor(private readonly rowSelector: string) {}

  /** The numbers of the rows in view, from the top down. */
  rows(): number[] {
    const { top, bottom } = host.getBoundingClientRect();
    return [...host.querySelectorAll(this.rowSelector)]
      .map((row) => ({ row, box: row.getBoundingClientRect() }))
      .filter(({ box }) => box.height && box.bottom > top && box.top < bottom)
      .sort((a, b) => a.box.top - b.box.top)
      .map(({ row }) => numberIn(row.textContent));
  }

  /** Whether the view is filled with the listing's rows, starting within `slack` rows of `index`. */
  shows(listing: Int32Array, index = 0, slack = 0): boolean {
    const rows = this.rows();
    const from = Math.max(0, Math.floor(index - slack));
    const at = listing.subarray(from, index + slack + 1).indexOf(rows[0]);
    const isFull = rows.length >= Math.min(FULL_SCREEN, listing.length);
    return at >= 0 && isFull && rows.every((row, offset) => row === listing[from + at + offset]);
  }

  isFilled(): boolean {
    return this.rows().length >= FULL_SCREEN;
  }

  /** Waits for the right rows, and for a product that says that it is busy to finish. */
  async painted(isRight: () => boolean): Promise<void> {
    const start = performance.now();
    const isDone = () =>
      isRight() &&
      !!(watch.firstRight ||= performance.now()) &&
      !host.querySelector('.tl-scroller[aria-busy]');
    while (!(await nextFrame(isDone))) {
      if (performance.now() - start > PATIENCE_MS)
        throw new Error(`The wrong rows stay on screen: ${this.rows()}`);
    }
  }
}

export function clickHeader(selector: string, title: string): void {
  const headers = [...host.querySelectorAll<HTMLElement>(selector)];
  headers.find((header) => header.textContent.trim() === title)!.click();
}
