import { COLUMNS, Row, ROW_HEIGHT, textOf } from './data';
import { Operation, Operations, Product } from './harness';
import { View } from './reference';
import { host, nextFrame } from './screen';

const WHEEL = { frames: 90, pixels: 100 };
const JUMPS = 20;
const WORD = 'falcon';
const DIGITS = '711';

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
  const hasWord = (row: Row) => row.name.toLowerCase().includes(WORD);
  const hasDigits = (row: Row) =>
    COLUMNS.some(({ field, type }) => type !== 'date' && textOf(row[field], type).includes(DIGITS));
  const jumpOnce: Operation = async () => () => jumpTo(0.6);

  return {
    async load() {
      const show = await product.prepare(reference.rows);
      return async () => {
        await show();
        await screen.painted(() => screen.shows(everyRow));
      };
    },
    async wheel() {
      await jumpTo(0);
      const element = scroller();
      return async () => {
        for (let frame = 1; frame <= WHEEL.frames; frame++) {
          element.scrollTop = frame * WHEEL.pixels;
          await nextFrame();
        }
        await screen.painted(() => screen.shows(listing, (WHEEL.frames * WHEEL.pixels) / ROW_HEIGHT, 3));
        return WHEEL.frames;
      };
    },
    jump: async () => async () => {
      for (let jump = 1; jump <= JUMPS; jump++) await jumpTo(0.05 + ((jump * 0.382) % 0.9));
      return JUMPS;
    },
    collapse: showing({ collapsed: true }, () => product.setAllOpen(false)),
    expand: showing(null, () => product.setAllOpen(true)),
    search: showing({ matches: hasWord }, () => product.search(WORD)),
    searchDigits: showing({ matches: hasDigits }, () => product.search(DIGITS)),
    clear: showing(null, () => product.search('')),
    sortText: showing({ sort: 'name' }, () => product.sort('name')),
    sortNumber: showing({ sort: 'amount' }, () => product.sort('amount')),
    jumpAfterSort: jumpOnce,
    jumpAfterSearch: jumpOnce,
  };
};
