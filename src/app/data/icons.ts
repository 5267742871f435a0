const PAGE = 'M3.5 1.8h5.7l3.3 3.4v9H3.5z';

/** Node icons, as strokes on a 16 by 16 grid. */
export const ICONS = {
  computer: { path: 'M1.8 2.8h12.4v8H1.8zM5.5 13.5h5M8 11v2.5' },
  drive: { path: 'M1.8 9l2-5.5h8.4l2 5.5v3.5H1.8zM1.8 9h12.4M11.5 10.8v.01' },
  folder: { path: 'M1.8 3h4.4l1.5 1.8h6.5V13H1.8z' },
  openFolder: { path: 'M1.8 13V3h4.4l1.5 1.8h5V7M1.8 13l2-6h11l-2 6z' },
  library: { path: 'M2.5 2.5v11M5.5 2.5v11M8.5 4v9.5M11 4l3 9.3' },
  file: { path: `${PAGE}M9 2v3.5h3.3` },
  text: { path: `${PAGE}M6 8h4M6 11h4` },
  sheet: { path: 'M2.3 2.5h11.4v11H2.3zM2.3 6.2h11.4M2.3 9.8h11.4M6.5 2.5v11' },
  slides: { path: 'M1.8 2.5h12.4M3 2.5v8h10v-8M8 10.5l-2.5 3.3M8 10.5l2.5 3.3' },
  image: { path: 'M2.3 2.8h11.4v10.4H2.3zM2.3 11l3.4-3.3 5 5.3M10.6 6v.01' },
  link: { path: 'M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1' },
  talk: { path: 'M2.3 2.8h11.4v8H7.5l-3 2.7v-2.7H2.3z' },
  calendar: { path: 'M2.5 4h11v9.5h-11zM2.5 7h11M5.5 2.5v3M10.5 2.5v3' },
  disc: { path: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM8 6.8a1.2 1.2 0 1 0 0 2.4 1.2 1.2 0 0 0 0-2.4z' },
  note: { path: 'M6.5 12V2.5l6 2v3l-6-2M6.5 12a1.9 1.9 0 1 1-3.8 0 1.9 1.9 0 0 1 3.8 0z' },
  play: { path: 'M4.5 2.8v10.4L13 8z' },
  sound: { path: 'M2 6h2.5L8 3v10l-3.5-3H2zM10.5 6a3 3 0 0 1 0 4M12.5 4a6 6 0 0 1 0 8' },
};

const EXTENSIONS: [RegExp, { path: string }][] = [
  [/\.(docx?|md|pdf|txt)$/i, ICONS.text],
  [/\.(csv|xlsx?)$/i, ICONS.sheet],
  [/\.pptx?$/i, ICONS.slides],
  [/\.(gif|jpe?g|png|svg|webp)$/i, ICONS.image],
];

export function iconOfFile(name: string): { path: string } {
  return EXTENSIONS.find(([pattern]) => pattern.test(name))?.[1] ?? ICONS.file;
}
