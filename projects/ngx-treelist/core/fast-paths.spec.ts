import fc from 'fast-check';
import { KeyIndex, normalKey } from './data/key-index';
import {
  fieldReader,
  loosePattern,
  NONE,
  numberType,
  ROOT,
  RowSearch,
  searchTest,
  SelectionMarks,
  textType,
  TreeWriter,
} from './public-api';
import { modelOf, outline } from './spec-support/models';
import { textFinder } from './values/text-finder';
import { textOrder } from './values/text-order';

const check = (property, numRuns = 2000) =>
  expect(() => fc.assert(property, { seed: 2026, numRuns })).not.toThrow();
const textOf = (signs: string, minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...signs), minLength, maxLength, size: 'max' });
const hasPattern = (text: string, sought: string) => new RegExp(loosePattern(sought), 'i').test(text);

describe('textFinder', () => {
  it('agrees with the pattern', () => {
    const signs = 'aAb@`[{ \u00a0\teéÉ\u0301ıİiσςΣ\u212ak😀';
    check(
      fc.property(
        textOf(signs, 0, 30),
        textOf(signs, 0, 3),
        (text, sought) => textFinder(sought)(text) === hasPattern(text, sought),
      ),
    );
  });

  it('finds every part of a text, in the other case and however long', () => {
    check(
      fc.property(textOf('abé ', 50, 60), fc.nat(45), fc.nat(45), (text, from, length) =>
        textFinder(text.slice(from, from + length + 1).toUpperCase())(text),
      ),
    );
  });
});

describe('searching numbers', () => {
  const formats: any[] = [
    {},
    { style: 'percent', maximumFractionDigits: 2 },
    { style: 'currency', currency: 'EUR' },
    { maximumFractionDigits: 0 },
    { minimumIntegerDigits: 4, minimumFractionDigits: 2 },
    { maximumFractionDigits: 1, roundingMode: 'ceil' },
    { maximumFractionDigits: 2, minimumFractionDigits: 2, roundingIncrement: 5 },
    { maximumSignificantDigits: 2 },
  ];
  const decimal = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => digits / 10 ** places);
  const value = fc.oneof(
    decimal,
    fc.double({ min: -1e15, max: 1e15, noNaN: true }),
    fc.constantFrom(1.0005, 9.9995, 0.285),
  );

  for (const format of formats) {
    it(`finds what is shown, and nothing else, with ${JSON.stringify(format)}`, () => {
      const type = numberType('en-US', format);
      check(
        fc.property(value, fc.nat(), textOf('0129.,', 1, 3), (number, from, other) => {
          const text = type.format(number);
          const part = text.slice(from % text.length).slice(0, 4);
          return (
            !!searchTest(part, type)?.(number) && !!searchTest(other, type)?.(number) === text.includes(other)
          );
        }),
        400,
      );
    });
  }
});

describe('RowSearch', () => {
  it('marks the rows that match one by one, over many columns and past removed rows', () => {
    const fields = Array.from({ length: 20 }, (_, at) => `field${at}`);
    const cell = fc.oneof(textOf('abc12', 0, 4), fc.nat(2000), fc.constant(null));
    const row = fc.option(fc.record(Object.fromEntries(fields.map((field) => [field, cell]))), {
      nil: undefined,
    });
    const items: any[] = fc.sample(row, { seed: 2026, numRuns: 9000 });
    const columns = fields.map((field) => ({ read: fieldReader(field), type: textType }));
    const [search, marks] = [new RowSearch('121', columns), new Uint8Array(items.length)];
    search.markMatches(items, marks, 0, items.length);
    const expected = items.map((item) => +fields.some((field) => String(item?.[field]).includes('121')));
    expect(expected).toContain(1);
    expect([...marks]).toEqual(expected);
    expect(items.map((item) => +(!!item && search.matches(item)))).toEqual(expected);
  });
});

describe('textOrder', () => {
  const signs = 'aAchHiIyzZ  00179-_.\u0001\u0308\u030aäß٣';
  const tails = textOf(signs, 0, 5);
  const long = ['1234567890123456789', '1234567890123456788', '0000000000000000007', '8'];

  for (const locale of 'en de sv da cs et lt tr hu th ar ja en-u-ka-shifted en-u-kf-upper'.split(' ')) {
    it(`agrees with the collator of ${locale}`, () => {
      const collator = new Intl.Collator(locale, { numeric: true });
      const order = textOrder(collator);
      const agrees = (a, b) => Math.sign(order(a, b)) === Math.sign(collator.compare(a, b));
      check(
        fc.property(textOf(signs, 0, 3), tails, tails, (head, a, b) => agrees(head + a, head + b)),
        5000,
      );
      expect(long.every((a) => long.every((b) => agrees(a, b)))).toBeTrue();
    });
  }
});

describe('a growing sibling group', () => {
  it('keeps its rows and the data in order through many additions and removals', () => {
    const model = modelOf([{ id: 1 }, { id: 2 }]);
    const writer = new TreeWriter(model);
    const expected: number[][] = [[], []];
    for (let id = 3; id < 600; id++) {
      const parent = id % 50 < 45 ? 0 : 1;
      const [ids, node] = [expected[parent], model.index.find(parent + 1)];
      const at = (id * 7) % (ids.length + 1);
      writer.insert([{ id }], node, model.index.hierarchy.childAt(node, at));
      ids.splice(at, 0, id);
      if (id % 5 === 0) writer.remove(model.index.find(ids.splice(id % ids.length, 1)[0]));
      expect(outline(model).join()).toBe(
        expected.flatMap((below, top) => [top + 1, ...below.map((row) => `.${row}`)]).join(),
      );
    }
    expect(outline(modelOf(model.index.toData()))).toEqual(outline(model));
  });
});

describe('KeyIndex', () => {
  it('finds what a Map would, as it grows and loses keys', () => {
    const id = fc.oneof(
      fc.nat(200),
      fc.nat(200).map(String),
      textOf('abc', 1, 5),
      fc.constantFrom(-1, 0.5, 2 ** 40, 1e300),
    );
    check(
      fc.property(fc.array(id, { maxLength: 400, size: 'max' }), (ids) => {
        const [keys, expected] = [new KeyIndex(1), new Map()];
        ids.forEach((each, at) => {
          const node = expected.get(normalKey(each));
          if (node) keys.remove(each, node);
          else keys.add(each, at + 1);
          expected.set(normalKey(each), node ? undefined : at + 1);
        });
        return ids.every((each) => keys.find(each) === (expected.get(normalKey(each)) ?? NONE));
      }),
      100,
    );
  });
});

describe('a filter that narrows the last one', () => {
  it('tests only its matches, those changed or added since among them', () => {
    const model = modelOf(['ab', 'a', 'b', 'c'].map((name, at) => ({ id: at + 1, name })));
    const tested: number[] = [];
    const rule = (text: string) => ({
      matches: (row) => (tested.push(row.id), row.name.includes(text)),
      keepDescendants: false,
      narrows: () => true,
    });
    model.setFilter(rule('a'));
    new TreeWriter(model).update(model.index.find(3), { id: 3, name: 'abc' });
    new TreeWriter(model).insert([{ id: 5, name: 'cab' }], ROOT);
    tested.length = 0;
    model.setFilter(rule('ab'));
    expect(tested).toEqual([1, 2, 3, 5]);
    expect(outline(model)).toEqual(['1', '3', '5']);
  });
});

describe('ticking one row of a cascade', () => {
  it('gives the states that deriving every row gives', () => {
    check(
      fc.property(
        fc.array(fc.nat(), { minLength: 1 }),
        fc.array(fc.tuple(fc.nat(), fc.boolean())),
        (picks, ticks) => {
          const model = modelOf(picks.map((pick, at) => ({ id: at + 1, parentId: pick % (at + 1) })));
          const [quick, thorough] = [undefined, () => true].map((isSelectable) => {
            const marks = new SelectionMarks(model, { cascade: true, isSelectable }, []);
            for (const [pick, isOn] of ticks) marks.set([1 + (pick % picks.length)], isOn);
            return picks.map((_, at) => marks.stateOf(at + 1)).join();
          });
          return quick === thorough;
        },
      ),
      300,
    );
  });
});
