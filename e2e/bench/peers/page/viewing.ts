import { COLUMNS, Row, ROW_HEIGHT, textOf } from './data';
import { Operation, Operations, Product } from './harness';
import { View } from './reference';
import { isUntidy, scenario } from './scenario';
import { host, nextFrame, watch } from './screen';

const FRAMES = 90;
const JUMPS = 20;
const WORD = isUntidy ? 'abc' : 'falcon';
const DIGITS = '711';
export const MOST_UNITS = 2500;

/** The operations that every product is timed on. */
export const viewing: Operations<Product> = (product, reference, screen) => {
  const everyRow = reference.listing();
  let listing = everyRow;
  const scroller = () => host.querySelector(product.scrollerSelector)!;

  async function jumpTo(share: number) {
    const before = screen.rows()[0];
    scroller().scrollTop = share * (scroller().scrollHeight - scroller().clientHeight);
    // A scaled scrollbar is only roughly proportional.
    const slack = share && listing.length / 50 + 30;
    await screen.painted(
      () => screen.shows(listing, share * listing.length, slack) && (!share || screen.rows()[0] !== before),
    );
  }

  const showing =
    (view: View | null, act: () => unknown): Operation =>
    async () => {
      await jumpTo(0);
      listing = view ? reference.listing(view) : everyRow;
      return async () => {
        await act();
        await screen.painted(() => screen.shows(listing));
      };
    };
  const scrolling =
    (pixels: number): Operation =>
    async () => {
      await jumpTo(0);
      const element = scroller();
      return async () => {
        for (let frame = 1; frame <= FRAMES; frame++) {
          element.scrollTop = frame * pixels;
          // Looking at every frame would leave little else to measure.
          if (!(await nextFrame(() => frame % 9 > 0 || screen.isFilled()))) watch.unfilled += 900 / FRAMES;
        }
        const index = (FRAMES * pixels) / ROW_HEIGHT;
        // Panels take room, and long steps on a scaled scrollbar go further.
        await screen.painted(() =>
          screen.shows(listing, index, scenario === 'details' || pixels > 1000 ? index * 4 : 3),
        );
        return FRAMES;
      };
    };
  const searched = product.searchesAll ? (['name', 'owner', 'city'] as const) : (['name'] as const);
  const hasWord = (row: Row) =>
    searched.some((field) => row[field].toLowerCase().includes(WORD)) &&
    (scenario !== 'filters' || row.units < MOST_UNITS);
  const hasDigits = (row: Row) =>
    COLUMNS.some(({ field, type }) => type !== 'date' && textOf(row[field], type).includes(DIGITS));
  const jumpOnce: Operation = async () => () => jumpTo(0.6);

  return {
    async load() {
      const show = await product.prepare(reference.rows, reference);
      return async () => {
        await show();
        await screen.painted(() => screen.shows(everyRow));
      };
    },
    wheel: scrolling(112),
    fling: scrolling(5000),
    jump: async () => async () => {
      for (let jump = 1; jump <= JUMPS; jump++) await jumpTo(0.05 + ((jump * 0.382) % 0.9));
      return JUMPS;
    },
    collapse: showing({ collapsed: true }, () => product.setAllOpen!(false)),
    expand: showing(null, () => product.setAllOpen!(true)),
    search: showing({ matches: hasWord }, () => product.search!(WORD)),
    searchDigits: showing({ matches: hasDigits }, () => product.search!(DIGITS)),
    clear: showing(null, () => product.search!('')),
    sortText: showing({ sort: 'name' }, () => product.sort!('name')),
    sortNumber: showing({ sort: 'amount' }, () => product.sort!('amount')),
    group: showing({ sort: 'city' }, () => product.groupBy!('city')),
    jumpAfterSort: jumpOnce,
    jumpAfterSearch: jumpOnce,
  };
};
