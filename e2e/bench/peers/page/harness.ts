import { makeRows, nesting, Row } from './data';
import { Reference } from './reference';
import { nextFrame, Screen, watch } from './screen';

/** What the harness needs of a tree grid. A method may return before the screen has changed. */
export interface Product {
  readonly rowSelector: string;
  readonly scrollerSelector: string;
  /** Whether its search looks in every column. The others' looks in the name. */
  readonly searchesAll?: boolean;
  /** Puts the rows in the shape that the product prefers, untimed. The function it gives shows them. */
  prepare(rows: Row[], reference: Reference): Promise<() => unknown>;
  sort?(field: string): unknown;
  /** Empty text clears the search. */
  search?(text: string): unknown;
  setAllOpen?(open: boolean): unknown;
  groupBy?(field: string): unknown;
}

/** Gets ready, untimed, and gives the timed part. That resolves to its number of steps, if it has several. */
export type Operation = () => Promise<() => Promise<number | void>>;
export type Operations<P> = (product: P, reference: Reference, screen: Screen) => Record<string, Operation>;

/** Offers the operations to the script that drives the browser. */
export function expose<P extends Product>(product: P, ...sets: Operations<P>[]): void {
  const reference = new Reference(makeRows());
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
        const start = performance.now();
        Object.assign(watch, { overhead: 0, freeze: 0, lastFrame: start, firstRight: 0, unfilled: 0 });
        const steps = (await timed()) ?? 1;
        return {
          ...watch,
          elapsed: performance.now() - start,
          firstRight: watch.firstRight - start,
          nesting: nesting.ms,
          steps,
        };
      },
    },
  });
}
