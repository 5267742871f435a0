export interface Order {
  id: number;
  parentId: number | null;
  name: string;
  status: string | null;
  country: string | null;
  due: string | null;
  amount: number | null;
  note: string;
}

export const STATUSES = ['Open', 'Packed', 'Shipped'];

const CUSTOMERS = [
  'Alder Cycles',
  'Birch & Co',
  'Cedar Sports',
  'Elm Bikes',
  'Hazel Wheels',
  'Larch Tours',
  'Maple Hire',
];
const COUNTRIES = ['Belgium', 'Denmark', 'France', 'Italy', 'Portugal'];
const GOODS = ['Frames', 'Rims', 'Saddles', 'Tyres', 'Lamps'];

/** That many rows: orders, each with two or three lines. */
export function makeOrders(count: number): Order[] {
  const rows: Order[] = [];
  for (let at = 0; rows.length < count; at++) {
    const id = rows.length + 1;
    const due = new Date(Date.UTC(2027, 0, 4 + ((at * 37) % 170))).toISOString().slice(0, 10);
    const name = `${1041 + at} ${CUSTOMERS[at % CUSTOMERS.length]}`;
    rows.push({
      id,
      parentId: null,
      name,
      status: STATUSES[(at * at + at * 3 + (at >> 1)) % 3],
      country: COUNTRIES[(at * 3) % 5],
      due,
      amount: null,
      note: '',
    });
    for (let line = 0; line < 2 + (at % 2); line++) {
      const amount = 40 + ((at * 131 + line * 277) % 900);
      rows.push({
        id: id + line + 1,
        parentId: id,
        name: GOODS[(at + line) % 5],
        status: null,
        country: null,
        due: null,
        amount,
        note: '',
      });
    }
  }
  return rows;
}
