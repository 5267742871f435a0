export interface Music {
  readonly id: number;
  readonly text: string;
  readonly type?: string;
  readonly length?: string;
  readonly children?: readonly Music[];
}

export const MUSIC: readonly Music[] = [
  {
    id: 1,
    text: 'Piano',
    type: 'shelf',
    children: [
      {
        id: 2,
        text: 'Suite bergamasque',
        children: [
          { id: 3, text: 'Prélude', length: '4:10' },
          { id: 4, text: 'Menuet', length: '4:25' },
          { id: 5, text: 'Clair de lune', length: '5:05' },
        ],
      },
      { id: 6, text: 'Gymnopédies', children: [{ id: 7, text: 'Lent et grave', length: '2:40' }] },
    ],
  },
  { id: 8, text: 'Strings', type: 'shelf', children: [] },
];

export const PLACES = [
  'Africa',
  'Africa/Kenya',
  'Africa/Kenya/Mombasa',
  'Africa/Kenya/Nairobi',
  'Africa/Morocco',
  'Africa/Morocco/Casablanca',
  'Africa/Morocco/Fez',
  'Africa/Morocco/Rabat',
  'Asia',
  'Asia/Japan',
  'Asia/Japan/Kyoto',
  'Asia/Japan/Osaka',
].map((path) => ({ path, text: path.split('/').at(-1) }));

export const PERMISSIONS = [
  { id: 'orders', text: 'Orders' },
  { id: 'orders.read', parentId: 'orders', text: 'See orders' },
  { id: 'orders.write', parentId: 'orders', text: 'Change orders' },
  { id: 'people', text: 'People' },
  { id: 'people.read', parentId: 'people', text: 'See profiles' },
  {
    id: 'people.pay',
    parentId: 'people',
    text: 'See salaries',
    options: { disabled: true, tooltip: 'For payroll only' },
  },
];
