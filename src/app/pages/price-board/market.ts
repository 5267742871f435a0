import { Random } from '../../data/random';

/** A sector, or a share in one. Only shares have figures. */
export interface Listing {
  id: number;
  parentId: number | null;
  name: string;
  symbol?: string;
  /** US dollars, now and at yesterday's close. */
  price?: number;
  close?: number;
  volume?: number;
}

const SECTORS = {
  Energy: ['Power', 'Solar', 'Wind'],
  Finance: ['Bank', 'Capital', 'Mutual'],
  Health: ['Labs', 'Medical', 'Pharma'],
  Industry: ['Freight', 'Motors', 'Steel'],
  Technology: ['Devices', 'Networks', 'Robotics'],
};
const NAMES = [
  'Alder',
  'Birch',
  'Cobalt',
  'Dune',
  'Ember',
  'Fjord',
  'Granite',
  'Harbour',
  'Iris',
  'Juniper',
  'Kestrel',
  'Lumen',
];

const random = new Random(5);

/** Made-up companies at made-up prices. */
export function openMarket(): Listing[] {
  const rows: Listing[] = [];
  for (const [sector, trades] of Object.entries(SECTORS)) {
    const parentId = rows.push({ id: rows.length + 1, parentId: null, name: sector });
    for (const first of NAMES) {
      const trade = random.pick(trades);
      const close = random.between(800, 42_000) / 100;
      rows.push({
        id: rows.length + 1,
        parentId,
        name: `${first} ${trade}`,
        symbol: (first.slice(0, 2) + trade.slice(0, 2)).toUpperCase(),
        close,
        price: moved(close, 400),
        volume: random.between(20, 9000) * 100,
      });
    }
  }
  return rows;
}

/** The same rows after some more trades. */
export function trade(rows: readonly Listing[]): Listing[] {
  return rows.map((row) =>
    row.price && random.between(0, 3) === 0
      ? { ...row, price: moved(row.price, 30), volume: row.volume! + random.between(1, 40) * 100 }
      : row,
  );
}

export function changeOf({ price, close }: Listing): number | undefined {
  return price && close ? price / close - 1 : undefined;
}

function moved(price: number, mostBasisPoints: number): number {
  return Math.round(price * (100 + random.between(-mostBasisPoints, mostBasisPoints) / 100)) / 100;
}
