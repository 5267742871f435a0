import { isoDate, Random } from '../../data/random';

/** An account, one of its entries, or an auditor's note on it. */
export interface Line {
  id: number;
  parentId: number | null;
  text: string;
  isNote?: boolean;
  date?: string;
  reference?: string;
  /** Euros. */
  amount?: number;
}

const ACCOUNTS = {
  Payroll: ['Salaries', 'Pensions'],
  Premises: ['Rent', 'Electricity', 'Cleaning', 'Repairs'],
  Travel: ['Rail fares', 'Hotel', 'Conference fee', 'Car hire'],
  Equipment: ['Laptops', 'Monitors', 'Desks', 'Test phones'],
  Marketing: ['Trade fair', 'Printing', 'Photography'],
};
const NOTE =
  'Auditor’s note: the receipt for the entry above is a copy. The original has been requested from the supplier.';

export function ledger(): Line[] {
  const random = new Random(3);
  const lines: Line[] = [];
  for (const [account, texts] of Object.entries(ACCOUNTS)) {
    const parentId = lines.push({ id: lines.length + 1, parentId: null, text: account });
    for (let at = 0; at < 8; at++) {
      const id = lines.length + 1;
      const [date, amount] = [
        isoDate(2026, at * 11 + random.between(0, 9)),
        random.between(4000, 480_000) / 100,
      ];
      lines.push({ id, parentId, text: random.pick(texts), date, reference: `INV-${2040 + id}`, amount });
      if (at === 2) lines.push({ id: id + 1, parentId, text: NOTE, isNote: true });
    }
  }
  return lines;
}
