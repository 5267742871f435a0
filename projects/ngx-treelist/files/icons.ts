/** Strokes on a 16 by 16 grid. */
export const FILE_ICONS = {
  download: 'M8 2.5v7.5M5 7l3 3 3-3M2.5 10.5v3h11v-3',
  upload: 'M8 10V2.5M5 5.5l3-3 3 3M2.5 10.5v3h11v-3',
  xlsx: 'M2.5 2.5h11v11h-11zM2.5 6h11M2.5 9.7h11M6.3 6v7.5',
  csv: 'M3.5 2h6l3 3v9h-9zM6 8h4M6 11h4',
  json: 'M6 2.5C3 2.5 5.5 8 2.5 8c3 0 .5 5.5 3.5 5.5M10 2.5c3 0 .5 5.5 3.5 5.5-3 0-.5 5.5-3.5 5.5',
  print: 'M4.5 6V2.5h7V6M4.5 11.5h-2V6h11v5.5h-2M4.5 9.5h7v4h-7z',
};
