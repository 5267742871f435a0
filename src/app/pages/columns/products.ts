export interface Product {
  id: number;
  parentId: number | null;
  name: string;
  swatch?: string;
  colour?: string;
  page?: string;
  price?: number;
  discount?: number;
  stock?: number;
  restock?: string;
  notes?: string;
}

const RANGES = {
  Seating: ['Armchair', 'Bench', 'Stool', 'Rocking chair'],
  Tables: ['Desk', 'Coffee table', 'Nightstand'],
  Storage: ['Bookcase', 'Wardrobe', 'Sideboard', 'Chest of drawers'],
};
const COLOURS = ['Teal', 'Goldenrod', 'Tomato', 'SlateBlue', 'OliveDrab'];

/** A made-up furniture catalogue. */
export function catalogue(): Product[] {
  const rows: Product[] = [];
  for (const [range, names] of Object.entries(RANGES)) {
    const parentId = rows.length + 1;
    rows.push({ id: parentId, parentId: null, name: range });
    for (const name of names) rows.push(product(rows.length + 1, parentId, name));
  }
  return rows;
}

function product(id: number, parentId: number, name: string): Product {
  const colour = COLOURS[id % COLOURS.length];
  const dot = `<svg xmlns="http://www.w3.org/2000/svg" width="28" height="28"><circle cx="14" cy="14" r="9" fill="${colour}"/></svg>`;
  return {
    id,
    parentId,
    name,
    colour,
    swatch: `data:image/svg+xml,${encodeURIComponent(dot)}`,
    page: `https://en.wikipedia.org/wiki/${name.replaceAll(' ', '_')}`,
    price: 49.5 + ((id * 137) % 600),
    discount: (id % 4) * 0.05,
    stock: (id * 17) % 60,
    restock: `2027-03-${10 + id}`,
    notes: `Ships flat in ${2 + (id % 3)} boxes, with the fittings and a hex key in the smallest one.`,
  };
}
