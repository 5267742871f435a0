import type { Transaction } from '../database/database';
import { sql } from '../database/sql';

/** Two positions with no sibling between them; `null` is the start or the end. Decimals travel as text. */
export interface Gap {
  low: string | null;
  high: string | null;
}

export function gapAtEdge(tx: Transaction, parentId: number, edge: 'first' | 'last'): Promise<Gap> {
  return tx.one(
    edge === 'first'
      ? sql`select null as low, min(position)::text as high from node where parent_id = ${parentId}`
      : sql`select max(position)::text as low, null as high from node where parent_id = ${parentId}`,
  );
}

export function gapBeside(tx: Transaction, id: number, side: 'before' | 'after'): Promise<Gap> {
  const siblings = sql`node where parent_id = n.parent_id`;
  const gap =
    side === 'before'
      ? sql`(select max(position) from ${siblings} and position < n.position)::text as low, n.position::text as high`
      : sql`n.position::text as low, (select min(position) from ${siblings} and position > n.position)::text as high`;
  return tx.one(sql`select ${gap} from node n where id = ${id}`);
}

/** `count` rising positions, evenly spread inside a gap, with no more decimal places than they need. */
export function positionsIn({ low, high }: Gap, count: number): string[] {
  const places = Math.max(...[low, high].map((bound) => bound?.split('.')[1]?.length ?? 0));
  const slots = BigInt(count + 1);
  for (let scale = places; ; scale++) {
    const room = slots * 10n ** BigInt(scale);
    const start = low !== null ? parse(low, scale) : high !== null ? parse(high, scale) - room : 0n;
    const end = high !== null ? parse(high, scale) : start + room;
    const step = (end - start) / slots;
    if (step > 0n)
      return Array.from({ length: count }, (_, i) => format(start + step * BigInt(i + 1), scale));
  }
}

function parse(decimal: string, scale: number): bigint {
  const [whole, fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(scale, '0'));
}

function format(units: bigint, scale: number): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  const decimal = `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, '');
  return units < 0n ? `-${decimal}` : decimal;
}
