import fc from 'fast-check';
import { exportTree, flatSource, importTree } from '../public-api';
import { importValues, places, valuesOf } from '../spec-support/trees';

describe('values that a type would change', () => {
  for (const texts of [
    ['1.9', '1.10'],
    ['01.1', '10.2', '10.3', '10.4', '10.5'],
    ['1', '2', '3', '4', '5', '2,3,4'],
    ['1.1', '1.2', '1.3', '1.4', '1.4.1'],
    ['NO', 'SI'],
    ['oui', 'nein'],
    ['X', 'F'],
    ['7%', '5'],
    ['(1)', '(2)'],
    ['6:00', '7:30', '8:00', '9:15', '36:00'],
    ['0.1234567890123456789012'],
    ['before 3 Apr 2026'],
    ['Tue 1/14/26'],
  ]) {
    it(`keeps ${texts.join(' | ')} as text`, async () => {
      const column = await importValues(texts);
      expect<unknown>([column.type, column.values, column.problems]).toEqual(['text', texts, []]);
    });
  }

  for (const [texts, values] of [
    [
      ['4.5', '12.50'],
      [4.5, 12.5],
    ],
    [
      ['1.10', '2.05', '3.5'],
      [1.1, 2.05, 3.5],
    ],
    [
      ['1,5', '2,5'],
      [1.5, 2.5],
    ],
    [['0.10000000000000001'], [0.1]],
    [
      ['$1,200', '$450'],
      [1200, 450],
    ],
    [
      ['Sí', 'No'],
      [true, false],
    ],
    [
      ['Mon 1/5/26', 'Tue 2/3/26'],
      ['2026-01-05', '2026-02-03'],
    ],
    [
      ['Mo., 05.01.2026', 'mar 6 janv. 2026'],
      ['2026-01-05', '2026-01-06'],
    ],
  ] as [string[], unknown[]][]) {
    it(`still reads ${texts.join(' | ')}`, async () => {
      expect<unknown>((await importValues(texts)).values).toEqual(values);
    });
  }

  it('keeps references as text, told by their header or by the ids that they name', async () => {
    for (const header of ['Predecessors', 'Nach']) {
      const lists = await importTree(`ID,Name,${header}\n1,A,\n2,B,1\n3,C,"1,2"\n4,D,"2,3"`);
      expect(valuesOf(lists, header.toLowerCase())).toEqual([null, '1', '1,2', '2,3']);
      const outline = await importTree(`WBS,Name,${header}\n1.0,A,\n1.1,B,1.0\n1.2,C,1.1`);
      expect(valuesOf(outline, header.toLowerCase())).toEqual([null, '1.0', '1.1']);
    }
  });

  it('takes neither a code for a date nor a duration for a time of day', async () => {
    const { rows } = await importTree('name,code,duration\nA,11.01.02,1:30');
    expect([rows[0]['code'], rows[0]['duration']]).toEqual(['11.01.02', '1:30']);
  });

  it('lets no doubtful column decide the decimal sign of another', async () => {
    for (const header of ['Predecessors', 'After']) {
      const tree = await importTree(`Name,${header},Fee\nA,"8,3","1,200"\nB,"9,4","25,000"`);
      expect([valuesOf(tree, 'fee'), places(tree)]).toEqual([
        ['1,200', '25,000'],
        [['ambiguous-number', 2, 3]],
      ]);
    }
  });

  it('asks when one short fraction stands against round thousands, or a price has three decimals', async () => {
    for (const texts of [['25,000', '3,5'], ['1.659 €']])
      expect((await importValues(texts)).needs).toBe('decimal');
  });

  it('brings codes and the order of year columns back from an export', async () => {
    const tree = await importTree('WBS,Task,2026,2025\n1.0,A,1,2\n1.10,B,3,4');
    for (const format of ['csv', 'json', 'xlsx'] as const) {
      const again = await importTree(await exportTree(flatSource(tree), { format }));
      expect(again.columns.map(({ field }) => field)).toEqual(['wbs', 'task', '2026', '2025']);
      expect(valuesOf(again, 'wbs')).toEqual(['1.0', '1.10']);
    }
  });
});

describe('any table', () => {
  // Each cell is written from a known meaning, by Intl where it can be, so the check needs no parser of ours.
  const cell = (text: string, ...meanings: unknown[]) => ({ text, meanings: [text, ...meanings] });
  const small = fc.integer({ min: 1, max: 12 });
  const pad = (number: number) => String(number).padStart(2, '0');
  const cents = fc.oneof(
    fc.integer({ min: -500, max: 5e8 }),
    fc.integer({ min: 1, max: 99 }).map((thousands) => thousands * 100_000),
  );
  const day = fc.date({ min: new Date('1990-01-01'), max: new Date('2029-12-31'), noInvalidDate: true });

  const kindsIn = (locale: string) => {
    const amounts = (options: Intl.NumberFormatOptions, divisor = 100) =>
      cents.map((count) =>
        cell(new Intl.NumberFormat(locale, options).format(count / divisor), count / divisor),
      );
    const days = (options: Intl.DateTimeFormatOptions) =>
      day.map((date) =>
        cell(
          date.toLocaleDateString(locale, { ...options, timeZone: 'UTC' }),
          date.toISOString().slice(0, 10),
        ),
      );
    const anyOf = (...texts: string[]) => fc.constantFrom(...texts).map((text) => cell(text));
    return [
      ['Cost', amounts({})],
      ['Other', amounts({ minimumFractionDigits: 2 })],
      ['Other', amounts({ style: 'currency', currency: 'EUR' })],
      ['Other', amounts({ style: 'percent', maximumFractionDigits: 2 }, 10_000)],
      ['Other', days({})],
      ['Other', days({ weekday: 'short', day: 'numeric', month: 'numeric', year: 'numeric' })],
      ['Other', days({ dateStyle: 'medium' })],
      [
        'Depends on',
        fc
          .array(small, { minLength: 1, maxLength: 3 })
          .map((ids) => cell(ids.join(), ...(ids[1] ? [] : ids))),
      ],
      ['Ref', fc.tuple(small, small).map((parts) => cell(parts.join('.')))],
      ['Other', small.map((code) => cell(`0${pad(code)}`))],
      ['Other', fc.bigInt({ min: 10n ** 18n, max: 10n ** 22n }).map((long) => cell(`${long}7`))],
      ['Other', anyOf('NO', 'SI', 'NA', 'ON', 'DE')],
      ['Other', fc.boolean().map((value) => cell(value ? 'Yes' : 'No', value))],
    ] as const;
  };
  const table = fc
    .tuple(fc.constantFrom('en-US', 'en-GB', 'de', 'fr', 'es', 'de-CH'), fc.integer({ min: 1, max: 14 }))
    .chain(([locale, length]) => {
      const stray = fc.constantFrom(cell('', null), cell('ask later'));
      const columns = kindsIn(locale).map(([title, values]) =>
        fc
          .array(fc.oneof({ arbitrary: values, weight: 15 }, { arbitrary: stray, weight: 1 }), {
            minLength: length,
            maxLength: length,
          })
          .map((cells) => ({ title, cells })),
      );
      // Where the decimal sign is a comma, spreadsheets do not divide cells by one.
      const delimiters = /^en/.test(locale) ? [',', ';', '\t'] : [';', '\t'];
      return fc.tuple(
        fc.constantFrom(...delimiters),
        fc.array(fc.oneof(...columns), { minLength: 1, maxLength: 4 }),
      );
    });

  it('gives each cell the meaning that it was written with, or leaves it as the file has it', async () => {
    let converted = 0;
    const property = fc.asyncProperty(table, async ([delimiter, columns]) => {
      const lines = [
        ['Name', ...columns.map(({ title }) => title)],
        ...columns[0].cells.map((_, row) => [
          `Row ${row}`,
          ...columns.map(({ cells }) => `"${cells[row].text}"`),
        ]),
      ];
      const text = lines.map((line) => line.join(delimiter)).join('\n');
      const tree = await importTree(text, { hierarchy: { kind: 'none' } });
      return columns.every(({ cells }, at) =>
        cells.every(({ text, meanings }, row) => {
          const { field, type } = tree.columns[at + 1];
          const value = tree.rows[row][field];
          const isNamed = tree.problems.some(
            (problem) => problem.row === row + 2 && problem.column === at + 2,
          );
          if (value !== text) converted++;
          return meanings.includes(value) && (value !== text || type === 'text' || isNamed);
        }),
      );
    });
    await expectAsync(fc.assert(property, { seed: 2026, numRuns: 600 })).toBeResolved();
    expect(converted).toBeGreaterThan(3000);
  });
});
