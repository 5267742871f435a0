import { isoDate, Random } from './random';

export interface Part {
  id: number;
  parentId: number | null;
  name: string;
  status: string;
  quantity: number;
  /** US dollars. */
  price: number;
  /** An ISO date. */
  due: string;
  inspected: boolean;
}

export const PART_STATUSES = ['Planned', 'Ordered', 'In stock', 'Retired'];

const MATERIALS = ['Steel', 'Brass', 'Carbon', 'Nylon', 'Copper', 'Ceramic', 'Titanium', 'Rubber'];
const KINDS = ['frame', 'valve', 'rotor', 'bracket', 'housing', 'bearing', 'coupling', 'gasket', 'shaft'];
const MAX_LEVEL = 5;

/** A made-up bill of materials of any size: flat rows with ids from 1, in the order in which they show. */
export function generateParts(count: number): Part[] {
  const random = new Random(11);
  // Rows share these strings, which keeps a million of them small.
  const names = MATERIALS.flatMap((material) => KINDS.map((kind) => `${material} ${kind}`));
  const dates = Array.from({ length: 730 }, (_, day) => isoDate(2026, day));
  const ancestors: number[] = [];
  const rows: Part[] = [];
  for (let id = 1; id <= count; id++) {
    rows.push({
      id,
      parentId: ancestors.at(-1) ?? null,
      name: random.pick(names),
      status: random.pick(PART_STATUSES),
      quantity: random.between(1, 2500),
      price: random.between(50, 99_999) / 100,
      due: random.pick(dates),
      inspected: random.between(0, 3) > 0,
    });
    const step = random.between(0, 9);
    if (!ancestors.length || (step < 3 && ancestors.length < MAX_LEVEL)) ancestors.push(id);
    else if (step > 7) ancestors.pop();
  }
  return rows;
}
