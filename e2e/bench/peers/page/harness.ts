import { makeRows, Row } from './data';
import { Reference } from './reference';
import { nextFrame, overhead, Screen } from './screen';

/** What the harness needs of a tree grid. A method may return before the screen has changed. */
export interface Product {
  readonly rowSelector: string;
  readonly scrollerSelector: string;
  /** Puts the rows in the shape that the product prefers, untimed. The function it gives shows them. */
  prepare(rows: Row[]): Promise<() => unknown>;
  sort(field: string): unknown;
  /** Empty text clears the search. */
  search(text: string): unknown;
  setAllOpen(open: boolean): unknown;
}

/** Gets ready, untimed, and gives the timed part. That resolves to its number of steps, if it has several. */
export type Operation = () => Promise<() => Promise<number | void>>;
export type Operations<P> = (product: P, reference: Reference, screen: Screen) => Record<string, Operation>;

const parameters = new URLSearchParams(location.search);
export const scenario = parameters.get('scenario')!;

/** Offers the operations to the script that drives the browser. */
export function expose<P extends Product>(product: P, ...sets: Operations<P>[]): void {
  const reference = new Reference(makeRows(Number(parameters.get('rows')), scenario));
  const screen = new Screen(product.rowSelector);
  const operations = Object.assign({}, ...sets.map((set) => set(product, reference, screen)));
  let timed: () => Promise<number | void>;
  Object.assign(window, {
    bench: {
      async prepare(name: string) {
        timed = await operations[name]();
      },
      async run() {
        await nextFrame();
        overhead.ms = 0;
        const start = performance.now();
        const steps = (await timed()) ?? 1;
        return { elapsed: performance.now() - start, overhead: overhead.ms, steps };
      },
    },
  });
}
