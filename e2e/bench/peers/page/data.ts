import { isPlain, isUntidy, rowCount, scenario } from './scenario';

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
/** The command column needs room too. */
export const widthOf = (field: string) => (field === 'name' ? 380 : scenario === 'templates' ? 125 : 150);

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
  grouping: () => 0,
};
const tenChildren = (row: number) => Math.floor((row - 1) / 10);

/** By a name's letters as a number: keeping the names themselves would change where the rows' own lie in memory. */
const numbersByName = new Map<number, number>();

/** The harness knows a row by its number. A tidy name ends in that, and no two untidy names are the same. */
export const numberIn = (text: string) =>
  isUntidy
    ? numbersByName.get(parseInt(/[a-z]{7}/.exec(text)?.[0] ?? '', 36))!
    : Number(/\d{7}/.exec(text)?.[0]);

export function makeRows(): Row[] {
  const random = seededRandom();
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = (values: string[]) => values[below(values.length)];
  const hex = (digits: number) =>
    below(16 ** digits)
      .toString(16)
      .padStart(digits, '0');
  const uuid = () => [hex(4) + hex(4), hex(4), hex(4), hex(4), hex(6) + hex(6)].join('-');
  const letter = () => 97 + below(26);
  const word = () =>
    String.fromCharCode(letter(), letter(), letter(), letter(), letter(), letter(), letter());
  const nameOf = (row: number): string => {
    if (!isUntidy) return `${pick(COLOURS)} ${pick(THINGS)} ${String(row).padStart(7, '0')}`;
    const name = word();
    return numbersByName.has(parseInt(name, 36))
      ? nameOf(row)
      : (numbersByName.set(parseInt(name, 36), row), name);
  };
  const ids = Array.from({ length: rowCount + 1 }, (_, row) => (isUntidy ? uuid() : row));
  const parentOf = PARENTS[scenario] ?? tenChildren;
  const rows = Array.from({ length: rowCount }, (_, at): Row => ({
    id: ids[at + 1],
    parentId: parentOf(at + 1) ? ids[parentOf(at + 1)] : null,
    name: nameOf(at + 1),
    owner: isUntidy ? word() : pick(OWNERS),
    city: isUntidy ? word() : pick(CITIES),
    amount: below(1e7) / 100,
    units: below(5000),
    due: pick(DAYS),
  }));
  for (let at = rowCount - 1; isUntidy && at > 0; at--) {
    const other = below(at + 1);
    [rows[at], rows[other]] = [rows[other], rows[at]];
  }
  return fromServer(rows);
}

/** Rows arrive from a server as JSON, which decides how they and their strings lie in memory. */
export const fromServer = <V>(value: V): V => JSON.parse(JSON.stringify(value));

/** How long the last `nest` took, which is no part of any operation's time. */
export const nesting = { ms: 0 };

/** The rows as nodes that hold their children. */
export function nest<N extends { children?: N[] }>(rows: Row[], toNode: (row: Row, at: number) => N): N[] {
  const start = performance.now();
  const roots: N[] = [];
  const nodes = rows.map(toNode);
  const byId = new Map<Row['id'], N>();
  rows.forEach(({ id }, at) => byId.set(id, nodes[at]));
  rows.forEach(({ parentId }, at) =>
    (parentId ? (byId.get(parentId)!.children ??= []) : roots).push(nodes[at]),
  );
  nesting.ms = performance.now() - start;
  return roots;
}

const numbers = new Intl.NumberFormat('en-US');
const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

/** What a cell shows, in every product. */
export function textOf(value: unknown, type: Column['type']): string {
  if (type === 'text' || isPlain) return String(value);
  return type === 'number' ? numbers.format(value as number) : dates.format(new Date(value as string));
}
