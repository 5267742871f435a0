export interface Department {
  readonly id: string;
  readonly parentId?: string;
  readonly name: string;
  readonly caption: string;
}

export interface Product {
  readonly code: string;
  readonly department: string;
  readonly name: string;
  readonly image: string;
  readonly price: number;
  readonly quantity: number | null;
  readonly size?: string;
  readonly inscription?: string;
  readonly giftWrap?: boolean;
}

export const DEPARTMENTS: readonly Department[] = [
  { id: 'clothing', name: 'Clothing', caption: 'Caps. Shirts and trousers have folders of their own' },
  { id: 'shirts', parentId: 'clothing', name: 'Shirts', caption: 'Organic cotton' },
  { id: 'trousers', parentId: 'clothing', name: 'Trousers', caption: 'Hemmed free of charge' },
  { id: 'mugs', name: 'Mugs', caption: 'With an inscription of up to 12 letters' },
  { id: 'sale', name: 'Sale', caption: 'Back in January' },
];

const OUTLINES: Record<string, string> = {
  clothing: 'M6 24a12 12 0 0 1 24 0l7 3v2H20l-4-2H6z',
  shirts: 'M14 8 5 13l3 7 4-2v15h16V18l4 2 3-7-9-5c-2 4-10 4-12 0z',
  trousers: 'M12 6h16l2 28h-8l-2-17-2 17h-8z',
  mugs: 'M8 10h19v3h4a4 4 0 0 1 4 4v4a4 4 0 0 1-4 4h-4v2a4 4 0 0 1-4 4H12a4 4 0 0 1-4-4zm19 6v6h5v-6z',
};

function product(department: string, code: string, name: string, price: number, colour: string): Product {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40" width="40" height="40"><path d="M0 0h40v40H0z" fill="#eef0f4"/><path d="${OUTLINES[department]}" fill="${colour}" fill-rule="evenodd"/></svg>`;
  const choices = department === 'mugs' ? { inscription: '', giftWrap: false } : { size: 'M' };
  return {
    code,
    department,
    name,
    price,
    image: `data:image/svg+xml,${encodeURIComponent(svg)}`,
    quantity: null,
    ...choices,
  };
}

export const PRODUCTS: readonly Product[] = [
  product('clothing', 'CA-010', 'Pilot cap', 16, '#283a73'),
  product('clothing', 'CA-020', 'Trail cap', 18, '#c8502f'),
  product('shirts', 'SH-101', 'Harbour tee', 19.5, '#2f5fb3'),
  product('shirts', 'SH-102', 'Meadow tee', 19.5, '#3f8f5a'),
  product('shirts', 'SH-140', 'Ember polo', 34, '#c8502f'),
  product('shirts', 'SH-155', 'Slate jersey', 42.9, '#4b5563'),
  product('trousers', 'TR-210', 'Dune chinos', 59, '#b08d57'),
  product('trousers', 'TR-230', 'Indigo jeans', 74.5, '#283a73'),
  product('trousers', 'TR-260', 'Forest cords', 68, '#35573f'),
  product('mugs', 'MU-310', 'Sunrise mug', 12, '#e09a1b'),
  product('mugs', 'MU-320', 'Lagoon mug', 12, '#1b8a94'),
  product('mugs', 'MU-350', 'Plum mug', 14.5, '#7b3f83'),
];

export function totalOf({ price, quantity }: Product): number {
  return price * (quantity ?? 0);
}
