const EVERY_FIELD = [
  'name:text:required:minLength=3:maxLength=40',
  'email:text:required:email',
  'size:text:required:options=S|M|L',
  'stock:number:required:min=0:max=50',
  'price:currency:currency=EUR',
  'share:percent',
  'active:boolean:required',
  'added:date:required',
  'checkedAt:datetime',
  'opens:time',
  'site:link',
  'größe:number:min=1',
].join();

const AWKWARD_CSV = [
  'Code,Parent,Name,2026,{{ a }},"b ""c"" <d>",constructor,class,Price',
  'A,,Frame,1,x,y,z,v,$1.50',
  "B,A,it's `${b}`,2,,*/,z,v,$2.00",
  'C,A,,3,x,y,z,v,$3.00',
].join('\n');

/** Generators with options that take every branch of what they write. `from` is the file's content. */
export const VARIANTS: [
  string,
  { name: string; ngrx?: boolean; from?: string; [option: string]: unknown },
][] = [
  ['tree-list', { name: 'plain' }],
  ['tree-list', { name: 'every', fields: EVERY_FIELD, editMode: 'popup' }],
  ['tree-list', { name: 'nested', dataShape: 'nested', editMode: 'incell', api: '/api/nested' }],
  [
    'tree-list',
    { name: 'paths', dataShape: 'path', fields: 'id:text,name', api: '/api/paths', style: 'none' },
  ],
  ['tree-list', { name: 'numbers', fields: 'id:number,total:number' }],
  ['tree-list', { name: 'stored', ngrx: true, fields: EVERY_FIELD, editMode: 'incell' }],
  ['tree-list', { name: 'remote', ngrx: true, dataShape: 'nested', api: '/api/remote', fields: 'name' }],
  ['tree-list', { name: 'awkward', ngrx: true, dataShape: 'path', from: AWKWARD_CSV, headerRow: 1 }],
  ['tree-list', { name: 'imported', from: '[{ "name": "A", "size": 1, "children": [{ "name": "B" }] }]' }],
  ['tree-list', { name: 'batched', editMode: 'batch', dataShape: 'nested' }],
  ['tree-list', { name: 'coded', editMode: 'batch', fields: 'id:text,name' }],
  ['tree-list', { name: 'posted', editMode: 'batch', ngrx: true, api: '/api/posted' }],
  ['tree-view', { name: 'topics' }],
  ['tree-view', { name: 'lazy', checkboxes: true, loadOnDemand: true }],
  ['explorer', { name: 'library' }],
  ['explorer', { name: 'catalogue', fields: EVERY_FIELD, saveMode: 'submit' }],
  ['explorer', { name: 'shelves', fields: 'id:text,name,count:number', saveMode: 'change' }],
];
