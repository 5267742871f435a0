/** Strokes on a 16 by 16 grid. */
export const COLUMN_ICONS = {
  more: 'M8 3.5v.01M8 8v.01M8 12.5v.01',
  pinLeft: 'M2.5 3v10M13.5 8h-8M8.5 5l-3 3 3 3',
  pinRight: 'M13.5 3v10M2.5 8h8M7.5 5l3 3-3 3',
  left: 'M13 8H3M7 4L3 8l4 4',
  right: 'M3 8h10M9 4l4 4-4 4',
  fit: 'M2.5 3v10M13.5 3v10M5.5 6.5h5M5.5 9.5h5',
  wider: 'M2 8h12M4.5 5.5L2 8l2.5 2.5M11.5 5.5L14 8l-2.5 2.5',
  narrower: 'M1.5 8H6M10 8h4.5M3.5 5.5L6 8l-2.5 2.5M12.5 5.5L10 8l2.5 2.5',
  hide: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM3 13.5l10-11',
  columns: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
};
