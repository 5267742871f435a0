export interface Row {
  id: number | string;
  parentId: number | string | null;
  name: string;
  owner: string;
  city: string;
  amount: number;
  units: number;
  due: string;
  children?: Row[];
}

export interface Column {
  field: keyof Row;
  type: 'text' | 'number' | 'date';
}

export const COLUMNS: Column[] = [
  { field: 'name', type: 'text' },
  { field: 'owner', type: 'text' },
  { field: 'city', type: 'text' },
  { field: 'amount', type: 'number' },
  { field: 'units', type: 'number' },
  { field: 'due', type: 'date' },
];
export const ROW_HEIGHT = 28;
export const widthOf = (field: string) => (field === 'name' ? 380 : 150);

const words = (text: string) => text.split(' ');
const COLOURS = words(
  'Amber Azure Black Brown Coral Cream Green Ivory Lilac Mauve Ochre Olive Pearl Ruby Slate Teal',
);
const THINGS = words(
  'Anchor Badger Barrel Beacon Bridge Candle Canyon Castle Cedar Comet Crane Desert Engine Falcon Forest Garden ' +
    'Glacier Hammer Harbour Heron Island Kettle Ladder Lantern Meadow Mirror Needle Orchard Otter Pebble Pillar ' +
    'Prairie Quarry Raven River Rocket Saddle Signal Spruce Summit Temple Thistle Tunnel Valley Violin Walnut ' +
    'Willow Window Yarrow Zephyr',
);
const OWNERS = words('Assembly Design Finance Legal Logistics Marketing Purchasing Research Sales Support');
const CITIES = words(
  'Accra Bergen Cairo Delhi Hanoi Kyoto Lagos Lima Lyon Oslo Perth Porto Quito Seoul Turin',
);
const DAYS = Array.from({ length: 3650 }, (_, at) =>
  new Date(Date.UTC(2020, 0, 1 + at)).toJSON().slice(0, 10),
);

function seededRandom(): () => number {
  let state = 2026;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Each takes a row's number, from 1, and gives its parent's, or 0. */
const PARENTS: Record<string, (row: number) => number> = {
  wide: (row) => (row > 1 ? 1 : 0),
  chain: (row) => row - 1,
};
const tenChildren = (row: number) => Math.floor((row - 1) / 10);

/** A name ends in its row's number, by which the harness knows the rows on screen. */
export const numberIn = (name: string) => Number(/\d{7}/.exec(name)?.[0]);

export function makeRows(count: number, scenario: string): Row[] {
  const random = seededRandom();
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = (values: string[]) => values[below(values.length)];
  const hex = (digits: number) =>
    below(16 ** digits)
      .toString(16)
      .padStart(digits, '0');
  const uuid = () => [hex(4) + hex(4), hex(4), hex(4), hex(4), hex(6) + hex(6)].join('-');
  const ids = Array.from({ length: count + 1 }, (_, row) => (scenario === 'uuid' ? uuid() : row));
  const parentOf = PARENTS[scenario] ?? tenChildren;
  const rows = Array.from({ length: count }, (_, at): Row => ({
    id: ids[at + 1],
    parentId: parentOf(at + 1) ? ids[parentOf(at + 1)] : null,
    name: `${pick(COLOURS)} ${pick(THINGS)} ${String(at + 1).padStart(7, '0')}`,
    owner: pick(OWNERS),
    city: pick(CITIES),
    amount: below(1e7) / 100,
    units: below(5000),
    due: pick(DAYS),
  }));
  for (let at = count - 1; scenario === 'shuffled' && at > 0; at--) {
    const other = below(at + 1);
    [rows[at], rows[other]] = [rows[other], rows[at]];
  }
  // Rows arrive from a server as JSON, which decides how they and their strings lie in memory.
  return JSON.parse(JSON.stringify(rows));
}

/** The rows as nodes that hold their children. Parents must come first. */
export function nest<N extends { children?: N[] }>(rows: Row[], toNode: (row: Row) => N): N[] {
  const roots: N[] = [];
  const nodes: N[] = [];
  for (const row of rows) {
    const siblings = row.parentId ? (nodes[+row.parentId].children ??= []) : roots;
    siblings.push((nodes[+row.id] = toNode(row)));
  }
  return roots;
}

const numbers = new Intl.NumberFormat('en-US');
const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

/** What a cell shows, in every product. */
export function textOf(value: unknown, type: Column['type']): string {
  if (type === 'text') return value as string;
  return type === 'number' ? numbers.format(value as number) : dates.format(new Date(value as string));
}
